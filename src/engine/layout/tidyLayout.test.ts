import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../testing/designs';
import { compile } from '../model/compile';
import { boundsOf, overlap, ROW_GAP } from './geometry';
import { tidyLayout } from './tidyLayout';
import { tidyLayoutIn, unbrokenLayoutIn } from './tidyLayoutIn';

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

const ROOMS = [
  { width: 860, height: 410 },
  { width: 340, height: 600 },
];
const tidied = (room, model) => unbrokenLayoutIn(room, model, [...model.blockById.keys()]);

function expectClearAndForwards(model, cards) {
  const all = [...cards.values()];
  expect(all).toHaveLength(model.blocks.length);
  expect(all.filter((a, i) => all.slice(0, i).some((b) => overlap(a, b, ROW_GAP)))).toEqual([]);
  expect(model.wires.filter(({ from, to }) => cards.get(from.block).x >= cards.get(to.block).x)).toEqual([]);
}

test('every block gets a card clear of the others, and wires run left to right', () => {
  const types = fc.array(fc.constantFrom('or', 'or', 'not', 'sum', 'simDateTime', 'unknown'), {
    maxLength: 25,
    size: 'max',
  });
  const pairs = fc.array(fc.tuple(fc.nat(20), fc.nat(20)), { maxLength: 60, size: 'max' });
  const property = fc.property(types, pairs, (...design) => {
    const { model, cards } = layOut(...design);
    expectClearAndForwards(model, cards);
    if (cards.size > 0) for (const room of ROOMS) expectClearAndForwards(model, tidied(room, model));
  });
  fc.assert(property, seeded(150));
});

test('parallel chains keep a row each, also with a source that they share', () => {
  const property = fc.property(
    fc.integer({ min: 2, max: 9 }),
    fc.integer({ min: 2, max: 5 }),
    fc.nat(6),
    (count, length, loose) => {
      const chains = Array.from({ length: count }, (_, row) => Array.from({ length }, (_, i) => 3 + i * count + row));
      const pairs = chains.flatMap((chain) => [[0, chain[1]], ...chain.map((block, i) => [block, chain[i + 1] ?? 1])]);
      const { model, cards: opening } = layOut(Array(3 + count * length + loose).fill('or'), [
        ...pairs,
        [0, 2],
        [2, 1],
      ]);
      for (const cards of [opening, ...ROOMS.map((room) => tidied(room, model))]) {
        expectClearAndForwards(model, cards);
        for (const chain of chains) {
          const places = chain.map((block) => cards.get(`b${block}`));
          expect(places.map(({ x }) => x - places[0].x)).toEqual(chain.map((_, i) => 304 * i));
          // The shared source may stand beside the first block of one chain, half a row up or down.
          expect(new Set(places.slice(1).map(({ y }) => y)).size).toBe(1);
          expect(Math.abs(places[0].y - places[1].y)).toBeLessThanOrEqual(64);
        }
      }
    },
  );
  fc.assert(property, seeded(30));
});

test('the wires of a tree do not cross', () => {
  const property = fc.property(fc.array(fc.nat(), { minLength: 2, maxLength: 30, size: 'max' }), (picks) => {
    const { model, cards } = layOut(
      Array(picks.length + 1).fill('or'),
      picks.map((pick, i) => [i + 1, pick % (i + 1)]),
    );
    const ends = model.wires.map(({ from, to }) => [cards.get(from.block), cards.get(to.block)]);
    expect(ends.filter(([from, to]) => to.x - from.x !== 304)).toEqual([]);
    expect(ends.filter(([a, b]) => ends.some(([c, d]) => a.x === c.x && a.y < c.y && b.y > d.y))).toEqual([]);
  });
  fc.assert(property, seeded(60));
});

test('loose blocks fill the corners that a circuit leaves empty', () => {
  const pairs = [0, 1, 2, 3, 4]
    .map((i) => [i, 5])
    .concat([
      [5, 6],
      [6, 7],
    ]);
  const [alone, withLoose] = [8, 16].map((count) => boundsOf(layOut(Array(count).fill('or'), pairs).cards.values()));
  expect(withLoose).toEqual(alone);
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
  'one into all': (i) => [0, i + 1],
  pairs: (i) => [i - (i % 2), i - (i % 2) + 1],
};
/** These are three or more columns wide whatever is done, which is too much for a narrow room. */
const DEEPER_WIRINGS = {
  'chains of three': (i) => (i % 3 === 2 ? [i - 1, i] : [i, i + 1]),
  'groups into one': (i, count) => [i, i < count - 4 ? count - 2 - (i % 3) : count - 1],
};

test.each([
  ...Object.entries(WIRINGS).map(([name, wire]) => ({ name, wire, rooms: ROOMS, least: 0.75 })),
  ...Object.entries(DEEPER_WIRINGS).map(([name, wire]) => ({ name, wire, rooms: ROOMS.slice(0, 1), least: 0.7 })),
])('wired as $name, blocks come near the size that a full grid has', ({ wire, rooms, least }) => {
  for (const count of [22, 40]) {
    const pairs = Array.from({ length: count - 1 }, (_, i) => wire(i, count));
    const { model } = layOut(Array(count).fill('or'), pairs);
    for (const room of rooms) {
      const cards = tidied(room, model);
      expectClearAndForwards(model, cards);
      const { width, height } = boundsOf(cards.values());
      const ofFullGrid = Math.sqrt((room.width * room.height) / (count * 304 * 128));
      expect(Math.min(room.width / width, room.height / height) / ofFullGrid).toBeGreaterThan(least);
    }
  }
});

test.each([
  { name: 'a chain', wire: (i) => [i, i + 1] },
  { name: 'a tree', wire: (i, count) => [i, Math.ceil((count + i) / 2)] },
])('wired as $name, blocks are broken into rows or columns sooner than shown as specks', ({ wire }) => {
  for (const count of [22, 40]) {
    const pairs = Array.from({ length: count - 1 }, (_, i) => wire(i, count));
    const { model } = layOut(Array(count).fill('or'), pairs);
    for (const room of ROOMS) {
      const cards = [...tidyLayoutIn(room, model, [...model.blockById.keys()]).values()];
      expect(cards).toHaveLength(count);
      expect(cards.filter((a, i) => cards.slice(0, i).some((b) => overlap(a, b, ROW_GAP)))).toEqual([]);
      const { width, height } = boundsOf(cards);
      const ofFullGrid = Math.sqrt((room.width * room.height) / (count * 304 * 128));
      expect(Math.min(room.width / width, room.height / height) / ofFullGrid).toBeGreaterThan(0.75);
    }
  }
});

test('a circuit that can be read as it is stays unbroken', () => {
  const { model } = layOut(
    Array(7).fill('or'),
    [0, 1, 2, 3, 4, 5].map((i) => [i, i + 1]),
  );
  expectClearAndForwards(model, tidyLayoutIn(ROOMS[0], model, [...model.blockById.keys()]));
});
