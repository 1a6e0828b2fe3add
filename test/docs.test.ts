import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { openDesign } from '../src/engine';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');
const examples = (language) =>
  pages.flatMap((page) =>
    [...textOf(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => ({ page, code })),
  );

// The examples run in a folder of their own, where the package is installed as a link.
const folder = mkdtempSync(join(tmpdir(), 'docs-'));
cpSync('docs', join(folder, 'docs'), { recursive: true });
mkdirSync(join(folder, 'node_modules'));
symlinkSync(resolve('.'), join(folder, 'node_modules/schedule-designer'), 'junction');
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 });
afterAll(() => rmSync(folder, { recursive: true }));

test.each(examples('json').filter(({ code }) => code.includes('"format"')))(
  'the design in $page opens with no unknown key',
  ({ code }) => {
    expect(
      openDesign(JSON.parse(code))
        .findings()
        .map((finding) => finding.code),
    ).not.toContain('unknown-key');
  },
);

test.each(examples('js'))('the program in $page prints what its comments say', ({ code }) => {
  const said = [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, line]) => line);
  expect(run(process.execPath, '--input-type=module', '-e', code).trim().split('\n')).toEqual(said);
});

describe('commands', () => {
  const commands = examples('sh')
    .flatMap(({ code }) => code.replaceAll('\\\n', '').split('\n'))
    .map((line) => line.replace(/^npx /, ''))
    .filter((line) => /^schedule-designer (?!serve)[\w-]/.test(line));

  test.each(commands)('%s', (line) => {
    const [, output] = /> *(\S+)/.exec(line) ?? [];
    const printed = run(
      'sh',
      '-c',
      line.replace('schedule-designer', `"${process.execPath}" node_modules/schedule-designer/dist/cli.js`),
    );
    expect((output ? readFileSync(join(folder, output), 'utf8') : printed).length).toBeGreaterThan(0);
  });
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
