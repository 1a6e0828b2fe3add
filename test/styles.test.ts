import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const APP = join('src', 'app');
const files = readdirSync(APP, { recursive: true, encoding: 'utf8' }).map((name) => join(APP, name));
const read = (file) => readFileSync(file, 'utf8');
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const sheets = files.filter((file) => file.endsWith('.css'));
const modules = sheets.filter((file) => file.endsWith('.module.css'));
const kit = sheets.filter((file) => !modules.includes(file));
const sources = files.filter((file) => /\.tsx?$/.test(file));

function classesIn(sheet) {
  const rules = read(sheet).replace(/\/\*[^]*?\*\/|:global\([^)]*\)/g, '');
  return found(rules, /([^{};]*)\{/g).flatMap((selector) => found(selector, /\.([a-z][\w-]*)/gi));
}

const defined = new Set(modules.flatMap((sheet) => classesIn(sheet).map((name) => `${sheet} ${name}`)));
const used = new Set(
  sources.flatMap((file) => {
    const code = read(file);
    return [...code.matchAll(/import (\w+) from '(.*\.module\.css)'/g)].flatMap(([, binding, path]) =>
      found(code, new RegExp(`\\b${binding}\\.(\\w+)`, 'g')).map((name) => `${join(dirname(file), path)} ${name}`),
    );
  }),
);

test('every class that a component takes from a module is defined there', () => {
  expect(used.size).toBeGreaterThan(0);
  expect([...used].filter((each) => !defined.has(each))).toEqual([]);
});

test('every class of a module is used', () => {
  expect([...defined].filter((each) => !used.has(each))).toEqual([]);
});

test('only the kit has plain style sheets', () => {
  expect(kit.filter((sheet) => !sheet.startsWith(join(APP, 'ui') + sep))).toEqual([]);
});

test('no two modules share a file name, as class names are made from it', () => {
  const names = modules.map((sheet) => basename(sheet));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('a class that is written as text belongs to the kit or to React Flow', () => {
  const known = new Set([...kit.flatMap(classesIn), 'nodrag', 'nopan']);
  const strangers = sources.flatMap((file) =>
    found(read(file), /className="([^"]*)"/g)
      .flatMap((names) => names.split(' '))
      .filter((name) => !known.has(name))
      .map((name) => `${file} ${name}`),
  );
  expect(strangers).toEqual([]);
});
