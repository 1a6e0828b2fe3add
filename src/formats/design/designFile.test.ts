import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../engine/model/compile';
import { DesignError } from '../../engine/support/errors';
import { TZDB_VERSION } from '../../engine/time/tzdb';
import { seeded } from '../../testing/designs';
import { damaged, ENCODINGS } from '../../testing/files';
import { writeDesignFile } from './designFile';
import { readDesignFile } from './readDesignFile';

const text = readFileSync('docs/rolling-mill.json', 'utf8').replace('Rolling mill', 'Größe – 5 €');
const design = JSON.parse(text);

test.each(Object.keys(ENCODINGS))('reads %s', (name) => {
  expect(readDesignFile(ENCODINGS[name](text))).toEqual(design);
});

test.each([
  ['{\n  "a": 1,\n}', 'line 2, column 9: Not valid JSON: remove the comma before }.'],
  ['{\r\n  "a": 1\r\n  "b": 2\r\n}', 'line 3, column 3: Not valid JSON: a comma is missing before this.'],
  ['{ "a": [1, 2\n', 'line 1, column 13: Not valid JSON: the file ends too early'],
  ['{ // why\n}', 'line 1, column 3: Not valid JSON: JSON has no comments.'],
  ['{ “a”: 1 }', 'line 1, column 3: Not valid JSON: text goes in straight double quotes'],
  ['{ "a": True }', 'line 1, column 8: Not valid JSON: write true in small letters.'],
  ['{ "a": "C:\\data" }', 'line 1, column 8: Not valid JSON: this text has a stray backslash'],
  ['{ "a": "b\n}', 'line 1, column 8: Not valid JSON: this text has no closing quote'],
  [' \n', 'The file is empty.'],
  ['PK\x03\x04', 'zip file'],
  ['['.repeat(1e6), 'line 1, column 33: The JSON is nested too deeply; the limit on nesting is 32.'],
  ['ü'.repeat(6e6), 'the limit on file size is 10 MB'],
])('names the fault %#', (content, message) => {
  expect(() => readDesignFile(content)).toThrow(message);
});

test('a stray byte in UTF-8 costs one letter, not all of them', () => {
  const bytes = Buffer.from(text);
  bytes[bytes.indexOf('5 €')] = 0xe9;
  expect(readDesignFile(bytes).name).toBe('Größe – \uFFFD €');
});

test('brackets inside text are not nesting', () => {
  const name = `\\"${'['.repeat(50)}`;
  expect(readDesignFile(JSON.stringify({ ...design, name })).name).toBe(name);
});

test('the bytes do not depend on the order of keys', () => {
  const reversed = JSON.parse(text, (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
  );
  const written = writeDesignFile(design);
  expect(writeDesignFile(reversed)).toBe(written);
  expect(writeDesignFile(readDesignFile(written))).toBe(written);
  expect(written).toContain(
    '\n    { "id": "mill", "type": "profile", "points": [[0, 0], [1800, 500000], [14400, 0]] }\n',
  );
});

test('unknown keys and typed spellings are kept', () => {
  const own = text.replace('"onTime": 14400', '"onTime": " 14400", "__proto__": { "x": 1e999 }');
  expect(JSON.parse(writeDesignFile(readDesignFile(own)))).toEqual({ ...JSON.parse(own), tzdb: TZDB_VERSION });
  expect(writeDesignFile(readDesignFile(own))).toContain('"__proto__": { "x": 1e999 }');
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4 }), (extra) => {
      expect(readDesignFile(writeDesignFile({ ...design, extra })).extra).toEqual(JSON.parse(JSON.stringify(extra)));
    }),
    seeded(100),
  );
});

test('a damaged file gives a design or a clear error', () => {
  fc.assert(
    fc.property(damaged(text), (bytes) => {
      try {
        expect(compile(readDesignFile(bytes)).system.span.from).not.toBeNaN();
      } catch (error) {
        expect(error).toBeInstanceOf(DesignError);
      }
    }),
    seeded(500),
  );
});
