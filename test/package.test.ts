import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

// Packs what `npm run build` made, and installs it in a project outside the checkout.
const project = mkdtempSync(join(tmpdir(), 'schedule-designer-'));
const installed = join(project, 'node_modules/schedule-designer');
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
const shell = (command, cwd = project) => execSync(command, { cwd, env, encoding: 'utf8' });
let files;

beforeAll(() => {
  const [packed] = JSON.parse(shell(`npm pack --json --ignore-scripts --pack-destination "${project}"`, '.'));
  files = packed.files.map(({ path }) => path);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  copyFileSync('docs/rolling-mill.json', join(project, 'mill.json'));
  shell(`npm install --offline --no-audit --no-fund ./${packed.filename}`);
}, 120_000);

afterAll(() => rmSync(project, { recursive: true }));

test('holds the build and the notices of what is bundled, and nothing else', () => {
  expect(files.filter((path) => !path.startsWith('dist/') && path !== 'README.md').sort()).toEqual([
    'LICENSE',
    'package.json',
  ]);
  const read = (path) => readFileSync(join(installed, path), 'utf8');
  for (const name of ['react', 'date-holidays', 'CC BY-SA']) expect(read('dist/app/licenses.txt')).toContain(name);
  expect(read('dist/app/font-license.txt')).toContain('SIL Open Font License');
  for (const name of ['zod', 'papaparse', 'luxon', 'jsonc-parser']) expect(read('dist/licenses.txt')).toContain(name);
});

test('npx runs the commands', () => {
  expect(shell('npx --offline schedule-designer convert mill.json --format ics')).toContain('RRULE:FREQ=WEEKLY');
});

test('the library and the schema can be imported', () => {
  writeFileSync(
    join(project, 'use.js'),
    `import { createRequire } from 'node:module';
    import { openDesign } from 'schedule-designer';
    const require = createRequire(import.meta.url);
    console.log(openDesign(require('./mill.json')).next('shift', 0), require('schedule-designer/design.schema.json').type);`,
  );
  expect(shell('node use.js')).toMatch(/28800.* object/);
});

test.each(['nodenext', 'preserve'])('the types resolve with --module %s', (module) => {
  writeFileSync(
    join(project, 'use.ts'),
    `import { DesignError, openDesign, type Finding, type PeriodTotal } from 'schedule-designer';
    export const triggers: Float64Array = openDesign({}).triggers('shift');
    export const totals: PeriodTotal[] = openDesign({}).totals('shift', 'month');
    export const place: string = new DesignError([]).problems[0].path;
    // @ts-expect-error
    export const code: Finding['code'] = 'no-such-code';`,
  );
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', module, 'use.ts'];
  expect(spawnSync(process.execPath, tsc, { cwd: project, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});

describe('the server', () => {
  const servers = [];
  let port;

  async function start(...args) {
    const server = spawn(process.execPath, [join(installed, 'dist/cli.js'), ...args], { cwd: project });
    servers.push(server);
    return /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))[1];
  }

  /** Unlike `fetch`, this sends the path as it is written. */
  async function statusOf(path) {
    const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
    return response.resume().statusCode;
  }

  beforeAll(async () => void (port = await start()), 60_000);
  afterAll(() => Promise.all(servers.map((server) => server.kill() && once(server, 'exit'))));

  test('serves the app', async () => {
    const page = await fetch(`http://127.0.0.1:${port}/?x`);
    expect(page.headers.get('x-content-type-options')).toBe('nosniff');
    const script = await fetch(new URL(/<script.*src="(.*?)"/.exec(await page.text())[1], page.url));
    expect([script.status, script.headers.get('content-type')]).toEqual([200, 'text/javascript; charset=utf-8']);
    expect((await fetch(page.url, { method: 'POST' })).status).toBe(405);
  });

  test.each(['/mill.json', '/../cli.js', '/%2e%2e/cli.js', '/assets/', '/%'])('has nothing at %s', async (path) => {
    expect(await statusOf(path)).toBe(404);
  });

  test('takes a free port if its own is busy, but not in place of a given one', async () => {
    expect(await start('serve')).not.toBe(port);
    const refused = spawnSync(process.execPath, [join(installed, 'dist/cli.js'), '--port', port], { encoding: 'utf8' });
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });
  });
});
