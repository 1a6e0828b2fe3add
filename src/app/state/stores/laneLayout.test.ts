import { beforeEach, expect, test } from 'vitest';
import { changeBlockId, edit, getDesign, removeBlocks, replaceHistory, resetView, undo } from './index';
import { getLaneLayout } from './laneLayout';
import { readView } from './readView';

const blocks = ['a', 'b'].map((id) => ({ id, type: 'constant' }) as const);
const lanes = { search: 'x', hidden: ['a'], order: ['b', 'a.value'], heights: { a: 90 } };

beforeEach(() => {
  replaceHistory({ design: { ...getDesign(), blocks }, past: [], future: [] });
  resetView(readView({ lanes }));
});

test('lanes follow a changed id, and its undo', () => {
  changeBlockId('a', 'c');
  expect(getLaneLayout()).toEqual({ search: 'x', hidden: ['c'], order: ['b', 'c.value'], heights: { c: 90 } });
  undo();
  expect(getLaneLayout()).toEqual(lanes);
});

test('a block that undo brings back is arranged as it was, and a new one with its id is not', () => {
  edit((design) => removeBlocks(design, ['a']));
  undo();
  expect(getLaneLayout()).toEqual(lanes);
  edit((design) => removeBlocks(design, ['a']));
  edit((design) => ({ ...design, blocks: blocks.toReversed() }));
  expect(getLaneLayout()).toEqual({ hidden: [], order: ['b'], heights: {} });
});

test('a view without lanes has none, and what makes no sense in them is left out', () => {
  expect(readView({}).lanes).toBeUndefined();
  const odd = { compact: 'yes', search: 1, hidden: ['a', 2], order: 'a', heights: { a: '9', b: 70 } };
  expect(readView({ lanes: odd }).lanes).toEqual({ hidden: ['a'], heights: { b: 70 } });
});
