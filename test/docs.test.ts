import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openDesign } from '../src/engine';
import { commandsIn, examplesIn, expectShown } from './docExamples';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');
const examples = (language) =>
  pages.flatMap((page) =>
    examplesIn(textOf(page)).flatMap((example) => (example.language === language ? { page, ...example } : [])),
  );

// The examples run in a folder of their own, where the package is installed as a link.
const folder = mkdtempSync(join(tmpdir(), 'docs-'));
cpSync('docs', join(folder, 'docs'), { recursive: true });
mkdirSync(join(folder, 'node_modules'));
// Or Node would resolve the import by any package.json that lies above the folder.
writeFileSync(join(folder, 'package.json'), '{}');
symlinkSync(resolve('.'), join(folder, 'node_modules/schedule-designer'), 'junction');
const run = (command, ...args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28 });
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

test.each(examples('js'))('the program in $page prints what its comments say', ({ code, shown }) => {
  const said = [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, line]) => line);
  const { status, stdout, stderr } = run(process.execPath, '--input-type=module', '-e', code);
  expect(status, stderr).toBe(0);
  if (shown) expectShown(stdout, shown);
  else expect(stdout.trim().split('\n')).toEqual(said);
});

const sessions = examples('sh')
  .map((example) => ({ ...example, commands: commandsIn(example.code) }))
  .filter(({ commands }) => commands.length > 0);

test.each(sessions)('$commands.0 runs, and prints what $page shows', ({ commands, shown }) => {
  const outputs = commands.map((line) => {
    const cli = `"${process.execPath}" node_modules/schedule-designer/dist/cli.js`;
    const { status, stdout, stderr } = run('sh', '-c', line.replace(/(?<=^|\| )(npx )?schedule-designer/g, cli));
    // Status 1 stands for findings, which an example may be there to show.
    expect(shown ? [0, 1] : [0], stderr).toContain(status);
    const [, file] = / > *(\S+)/.exec(line) ?? [];
    expect(file ? readFileSync(join(folder, file), 'utf8') : stdout, stderr).not.toBe('');
    return stdout;
  });
  if (shown) expectShown(outputs.join(''), shown);
});

test('the output of every command in the reference is compared', () => {
  const reference = sessions.filter(({ page, shown }) => page === 'docs/command-line.md' && shown);
  expect(reference.flatMap(({ commands }) => commands.map((line) => line.split(' ')[1]))).toEqual(
    expect.arrayContaining(['run', 'next', 'check', 'convert']),
  );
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

test('every page is in the README, and every picture on a page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
  const text = pages.map(textOf).join('');
  expect(readdirSync('docs/images').filter((name) => !text.includes(`images/${name})`))).toEqual([]);
});
