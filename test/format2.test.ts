import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseRecord } from '../src/app/state/keeping/records';
import { openDesign } from '../src/engine';
import { writeDesignFile } from '../src/formats/design/designFile';
import { readLink } from '../src/formats/design/linkFormat';
import { readDesignFile } from '../src/formats/design/readDesignFile';

const fixture = (name: string) => readFileSync(new URL(`fixtures/format-2/${name}`, import.meta.url), 'utf8');

test.each([
  ['file', () => readDesignFile(fixture('design.json'))],
  ['stored record', () => parseRecord(fixture('record.json')).design],
  ['share link', () => readLink(fixture('link.txt')).design],
])('a %s of format 2 still means the same', (_, read) => {
  const design = openDesign(read());
  const valuesAt = (time: string, ...ids: string[]) => ids.map((id) => design.valueAt(id, design.toTime(time)));
  // Crews A and B have swapped on the 3rd, and the 9th is a make-up workday.
  expect(valuesAt('2027-01-03T15:00', 'rota.a', 'rota.b', 'price.value')).toEqual([true, false, 0.25]);
  expect(valuesAt('2027-01-09T15:00', 'load', 'price.value', 'cost')).toEqual([800, 0.5, 400]);
  expect(design.next('payday', design.toTime('2027-04-01'))).toBe(design.toTime('2027-04-23T09:00'));
  expect(design.findings().filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test('a file of format 2 saves as the same bytes', () => {
  const withoutRelease = (text: string) => text.replace(/"tzdb": ".*"/, '');
  const text = fixture('design.json');
  expect(withoutRelease(writeDesignFile(readDesignFile(text)))).toBe(withoutRelease(text));
});
