import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseRecord } from '../src/app/state/keeping/records';
import { openDesign } from '../src/engine';
import { writeDesignFile } from '../src/formats/design/designFile';
import { readLink } from '../src/formats/design/linkFormat';
import { readDesignFile } from '../src/formats/design/readDesignFile';

const fixture = (name: string) => readFileSync(new URL(`fixtures/format-3/${name}`, import.meta.url), 'utf8');

test.each([
  ['file', () => readDesignFile(fixture('design.json'))],
  ['stored record', () => parseRecord(fixture('record.json')).design],
  ['share link', () => readLink(fixture('link.txt')).design],
])('a %s of format 3 still means the same', (_, read) => {
  const design = openDesign(read());
  const valuesAt = (time: string, ...ids: string[]) => ids.map((id) => design.valueAt(id, design.toTime(time)));
  // Summer hours and the short day end at 14:00, and the cleaning is an hour later from June.
  expect(valuesAt('2027-01-05T15:00', 'shop', 'cleaning', 'ward.a', 'sun', 'load')).toEqual([
    true,
    false,
    true,
    true,
    5,
  ]);
  expect(valuesAt('2027-12-24T15:00', 'shop', 'shop.value')).toEqual([false, 2]);
  expect(valuesAt('2027-07-06T19:30', 'shop', 'cleaning')).toEqual([false, false]);
  expect(valuesAt('2027-07-06T20:30', 'cleaning', 'sun.dark')).toEqual([true, false]);
  expect(valuesAt('2027-02-06T12:00', 'cleaning', 'ward.a', 'ward.b')).toEqual([true, false, true]);
  expect(design.findings().filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test('a file of format 3 saves as the same bytes', () => {
  const withoutRelease = (text: string) => text.replace(/"tzdb": ".*"/, '');
  const text = fixture('design.json');
  expect(withoutRelease(writeDesignFile(readDesignFile(text)))).toBe(withoutRelease(text));
});
