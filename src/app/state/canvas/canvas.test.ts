import { expect, test, vi } from 'vitest';
import { BLOCKS } from '../../../engine/blocks/registry';
import { COLUMN_PITCH, overlap } from '../../../engine/layout/geometry';
import { tidyLayout } from '../../../engine/layout/tidyLayout';
import { designOf } from '../../../testing/designs';
import { edit, getDesign, removeBlocks, replaceHistory, resetView, select, updateBlock } from '../stores';
import { getModel } from '../results/model';
import { useCanvas } from './canvasStore';
import { arrangementOf, getCards, moveCards } from './cards';
import { clearOfCards, freeSpot } from './freeSpot';

vi.mock('../results/worker?entry-url', () => ({ default: 'worker' }));

const not = (id, x?, y?) => ({ id, type: 'not', ...(x !== undefined && { position: { x, y } }) });

function open(blocks, system = {}, wires = []) {
  replaceHistory({ design: designOf(blocks, system, wires) as never, past: [], future: [] });
  resetView({});
}

const hidden = (card, others = [...getCards().values()]) => others.some((one) => one !== card && overlap(one, card));

test('a card without a place hides none that has one, also in a design opened after one with the same ids', () => {
  const system = { position: { x: -2000, y: 0 } };
  open([not('a')], system);
  const { x, y } = tidyLayout(getModel(), ['a']).get('a');
  expect(getCards().get('a')).toMatchObject({ x, y });
  open([not('a'), not('b', x, y)], system);
  expect([...getCards().values()].filter((card) => hidden(card))).toEqual([]);
});

test('a card moves along one axis, and the places of all are stored', () => {
  open([not('a'), not('b')]);
  const [a, b] = ['a', 'b'].map((id) => getCards().get(id));
  moveCards(['a'], { x: 0, y: 8 });
  expect(getCards().get('a')).toEqual({ ...a, y: a.y + 8 });
  expect(getDesign().blocks[1].position).toEqual({ x: b.x, y: b.y });
});

test('a new block goes in the column after the selected one, and never on another', () => {
  const system = { position: { x: 0, y: 0 } };
  open([not('a', 0, 128)], system);
  const { ports } = getModel().blocks[0];
  select(['a']);
  expect(freeSpot(ports)).toEqual({ x: COLUMN_PITCH, y: 128 });
  open([not('a', 0, 128), not('b', COLUMN_PITCH, 128)], system);
  select(['a']);
  expect(freeSpot(ports)).toEqual({ x: COLUMN_PITCH, y: 256 });
});

test('sources stack in a column, and what takes wires goes after all that feed nothing yet', () => {
  const system = { position: { x: 0, y: 0 } };
  const source = (id, x, y) => ({ id, type: 'constant', value: 1, position: { x, y } });
  open([source('a', COLUMN_PITCH, 0)], system);
  expect(freeSpot(BLOCKS.constant)).toEqual({ x: COLUMN_PITCH, y: 144 });
  open([source('a', COLUMN_PITCH, 0), source('b', 2 * COLUMN_PITCH, 0)], system);
  select(['a']);
  expect(freeSpot(BLOCKS.product)).toEqual({ x: 3 * COLUMN_PITCH, y: 0 });
});

test('a dropped block stays where that is free, and else goes to the nearest free side of a card', () => {
  open([not('a', 0, 128), not('b', COLUMN_PITCH, 128)], { position: { x: 0, y: 0 } });
  expect(clearOfCards({ x: 8, y: 232 }, BLOCKS.not)).toEqual({ x: 8, y: 232 });
  expect(clearOfCards({ x: 0, y: 128 }, BLOCKS.not)).toEqual({ x: 0, y: 256 });
  expect(clearOfCards({ x: COLUMN_PITCH, y: 112 }, BLOCKS.not)).toEqual({ x: COLUMN_PITCH, y: 0 });
  expect(clearOfCards({ x: COLUMN_PITCH + 200, y: 128 }, BLOCKS.not)).toEqual({ x: 2 * COLUMN_PITCH, y: 128 });
});

test('renaming and a selected wire outlast other edits, but not their block', () => {
  open([not('a'), not('b')], {}, ['a > b.u']);
  const busy = { renaming: 'a', selectedWire: getDesign().connections[0] };
  useCanvas.setState(busy);
  edit((design) => updateBlock(design, 'b', { name: 'B' }));
  expect(useCanvas.getState()).toEqual(busy);
  edit((design) => removeBlocks(design, ['a']));
  expect(useCanvas.getState()).toEqual({});
});

test.each([
  [{ value: 2 }, true],
  [{ name: 'Base load' }, false],
  [{ color: '#ff0000' }, false],
  [{ disabled: true }, false],
  [{ position: { x: 800, y: 0 } }, false],
  [{ type: 'not' }, false],
])('after the edit %o, the arrangement is the same: %s', (patch, isSame) => {
  open([{ id: 'a', type: 'constant', value: 1 }, not('b')]);
  const before = arrangementOf(getModel());
  edit((design) => updateBlock(design, 'a', patch));
  expect(arrangementOf(getModel())).toBe(isSame ? before : getModel());
});
