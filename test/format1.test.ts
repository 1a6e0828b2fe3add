import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink } from '../src/formats/design/linkFormat';
import { parseRecord } from '../src/app/state/keeping/records';
import { readView } from '../src/app/state/stores/readView';
import { openDesign } from '../src/engine';
import { writeDesignFile } from '../src/formats/design/designFile';
import { readDesignFile } from '../src/formats/design/readDesignFile';

const fixture = (name: string) => readFileSync(new URL(`fixtures/format-1/${name}`, import.meta.url), 'utf8');
const instant = (text: string) => Date.parse(text) * 1000;

test.each([
  ['file', () => readDesignFile(fixture('design.json'))],
  ['stored record', () => parseRecord(fixture('record.json')).design],
  ['share link', () => readLink(fixture('link.txt')).design],
])('a %s of format 1 still means the same', (_, read) => {
  const design = openDesign(read());
  const next = (id: string, after: string) => design.next(id, design.toTime(after));
  expect(next('backup', '2026-03-29')).toBe(design.toTime('2026-03-29T00:30Z'));
  expect(next('backup', '2027-12-01')).toBe(design.toTime('2027-12-01T00:30Z'));
  expect(next('shift', '2026-08-01')).toBe(design.toTime('2026-08-17T06:00Z'));
  expect(next('review', '2026-03-01')).toBe(design.toTime('2026-03-27T21:00Z'));
  expect(design.valueAt('mill', design.toTime('2026-03-27T08:30'))).toBe(500_000);
});

test('a share link of format 1 still has its view', () => {
  expect(readView(readLink(fixture('link.txt')).view)).toEqual({
    range: { from: instant('2026-03-26T23:00Z'), to: instant('2026-03-31T22:00Z') },
    cursor: instant('2026-03-27T07:30Z'),
    selection: ['backup'],
    tab: 'table',
    axis: { zone: 'UTC' },
    whatIf: { timezone: 'noDst', label: 'Summer time for good' },
  });
});

// The first release wrote both files. The second has unknown keys that are named like those of format 2.
test.each(['design.json', 'later-keys.json'])('%s saves as the same bytes', (name) => {
  const reversed = JSON.parse(fixture(name), (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
  );
  const withoutRelease = (text: string) => text.replace(/"tzdb": ".*"/, '');
  expect(withoutRelease(writeDesignFile(reversed))).toBe(withoutRelease(fixture(name)));
});
