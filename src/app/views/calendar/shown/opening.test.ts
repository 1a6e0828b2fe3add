import { expect, test } from 'vitest';
import { modelOf } from '../../../../testing/designs';
import { openingOf } from './opening';

const ids = (count) => Array.from({ length: count }, (_, i) => `b${i}`);
const design = (count) =>
  modelOf([{ id: 'wave', type: 'sine', f: 1 }, ...ids(count).map((id) => ({ id, triggerDateTime: '2026-01-01' }))]);

test('a small design is shown whole, whatever is selected', () => {
  expect(openingOf(design(8), ['b1'])).toBeUndefined();
});

test.each([
  [[], ['b0'], 'Showing one of 13 blocks'],
  [['b3', 'b5'], ['b3', 'b5'], 'Showing the selection'],
  [['wave'], ['wave'], 'Showing the selection'],
  [['wave', 'b2'], ['b2'], 'Showing part of the selection'],
  [ids(12), ids(8), 'Showing part of the selection'],
])('a large design with %j selected opens on %j', (selection, keys, note) => {
  expect(openingOf(design(12), selection)).toMatchObject({ keys, note });
});
