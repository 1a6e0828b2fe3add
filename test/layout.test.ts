import { expect, test } from 'vitest';
import { refusal } from '../scripts/layoutRule.mjs';

const mayImport = (importer, imported) => !refusal(`src/${importer}`.split('/'), `src/${imported}`.split('/'));

test.each([
  ['app/shell', 'app/views/timeline/plot'],
  ['app/views/table', 'app/parts/view'],
  ['app/blocks', 'app/blocks/sum'],
  ['cli', 'formats/icalendar/write'],
  ['engine', 'engine/model'],
  ['engine/model', 'engine/blocks'],
  ['formats/icalendar/write', 'formats/export'],
])('%s may import %s, and never the other way round', (later, earlier) => {
  expect([mayImport(later, earlier), mayImport(earlier, later)]).toEqual([true, false]);
});

test.each([
  ['app/views/compare', 'app/views/timeline'],
  ['app/blocks/sum', 'app/blocks/sine'],
  ['app', 'cli'],
])('%s and %s know nothing of each other', (one, other) => {
  expect([mayImport(one, other), mayImport(other, one)]).toEqual([false, false]);
});
