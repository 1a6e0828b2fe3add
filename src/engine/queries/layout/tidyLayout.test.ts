import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../model/compile';
import { boundsOf, overlap, ROW_GAP } from './geometry';
import { tidyLayout, tidyLayoutIn } from './tidyLayout';

function layOut(types, pairs) {
  const model = compile({
    format: 'schedule-designer',
    version: 1,
    system: { startDateTime: '2026-01-01', timezone: 'UTC' },
    blocks: types.map((type, i) => ({ id: `b${i}`, type })),
    connections: pairs.map(([from, to]) => ({ from: `b${from}`, to: `b${to}.u` })),
  });
  return { model, cards: tidyLayout(model, [...model.blockById.keys()]) };
}

test('every block gets a card clear of the others, and wires run left to right', () => {
  const types = fc.array(fc.constantFrom('or', 'or', 'not', 'sum', 'simDateTime', 'unknown'), {
    maxLength: 25,
    size: 'max',
  });
  const pairs = fc.array(fc.tuple(fc.nat(20), fc.nat(20)), { maxLength: 60, size: 'max' });
  const property = fc.property(types, pairs, (...design) => {
    const { model, cards } = layOut(...design);
    const all = [...cards.values()];
    expect(all).toHaveLength(model.blocks.length);
    expect(all.filter((a, i) => all.slice(0, i).some((b) => overlap(a, b, ROW_GAP)))).toEqual([]);
    for (const { from, to } of model.wires) expect(cards.get(from.block).x).toBeLessThan(cards.get(to.block).x);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a block sits midway between the two that feed it', () => {
  const { cards } = layOut(
    ['not', 'not', 'or'],
    [
      [0, 2],
      [1, 2],
    ],
  );
  expect([...cards.values()].map(({ x, y }) => [x, y])).toEqual([
    [0, 0],
    [0, 128],
    [304, 64],
  ]);
});

test('many loose blocks take about the shape of the canvas', () => {
  const { width, height } = boundsOf(layOut(Array(2000).fill('not'), []).cards.values());
  expect(width / height).toBeGreaterThan(1.5);
  expect(width / height).toBeLessThan(2.1);
});

const WIRINGS = {
  'all into one': (i, count) => [i, count - 1],
  'a chain': (i) => [i, i + 1],
  pairs: (i) => [i - (i % 2), i - (i % 2) + 1],
  'a tree': (i, count) => [i, Math.ceil((count + i) / 2)],
};

test.each(Object.keys(WIRINGS))('wired as %s, blocks come near the size that a full grid has', (name) => {
  for (const count of [22, 40]) {
    const pairs = Array.from({ length: count - 1 }, (_, i) => WIRINGS[name](i, count));
    const { model } = layOut(Array(count).fill('or'), pairs);
    for (const room of [
      { width: 860, height: 410 },
      { width: 340, height: 600 },
    ]) {
      const cards = [...tidyLayoutIn(room, model, [...model.blockById.keys()]).values()];
      expect(cards).toHaveLength(count);
      expect(cards.filter((a, i) => cards.slice(0, i).some((b) => overlap(a, b, ROW_GAP)))).toEqual([]);
      const { width, height } = boundsOf(cards);
      const ofFullGrid = Math.sqrt((room.width * room.height) / (count * 304 * 128));
      expect(Math.min(room.width / width, room.height / height) / ofFullGrid).toBeGreaterThan(0.75);
    }
  }
});
