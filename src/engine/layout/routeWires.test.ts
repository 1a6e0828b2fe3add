import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../testing/designs';
import { between, cardAt, overlap } from './geometry';
import { onCurve } from './routeWire';
import { routeWires } from './routeWires';

const cardsAt = (places) => places.map(([x, y]) => cardAt({ x, y }, undefined));
const wiresOf = (cards, pairs) =>
  pairs
    .map((pair) => pair.map((i) => cards[i % cards.length]))
    .map(([a, b]) => ({ from: { x: a.x + a.width, y: a.y + 48 }, to: { x: b.x, y: b.y + 48 } }));

function piecesOf(line) {
  const points = line.length > 2 ? line : Array.from({ length: 101 }, (_, i) => onCurve(line[0], line[1], i / 100));
  return points.slice(1).map((point, i) => between(points[i], point));
}

const hiddenPieces = ({ cards, lines }) =>
  lines.flatMap(piecesOf).filter((piece) => cards.some((card) => overlap(card, piece, -0.01)));

test('no wire passes behind a card, before or after one is moved', () => {
  const place = fc.tuple(fc.nat(160), fc.nat(90)).map(([x, y]) => [8 * x - 400, 8 * y - 400]);
  const places = fc.array(place, { minLength: 2, maxLength: 60, size: 'max' });
  const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 12 });
  const property = fc.property(places, pairs, (all, joined) => {
    const apart = [];
    for (const card of cardsAt(all)) if (!apart.some((other) => overlap(card, other, 8))) apart.push(card);
    fc.pre(apart.length > 2);
    let routing;
    for (const cards of [apart.slice(0, -1), [apart.at(-1), ...apart.slice(1, -1)]]) {
      const wires = wiresOf(cards, joined);
      routing = routeWires(cards, wires, Infinity, routing);
      expect(hiddenPieces(routing)).toEqual([]);
      expect(routing.lines.map((line) => ({ from: line[0], to: line.at(-1) }))).toEqual(wires);
    }
  });
  fc.assert(property, seeded(80));
});

const grid = (count, columns) =>
  cardsAt(Array.from({ length: count }, (_, i) => [304 * (i % columns), 128 * Math.floor(i / columns)]));

test('wires from different ports take different tracks through a gap', () => {
  const cards = grid(8, 4);
  const pairs = [
    [0, 7],
    [4, 3],
  ];
  const [a, b] = routeWires(cards, wiresOf(cards, pairs), Infinity).lines.map(piecesOf);
  const isLevel = (piece) => piece.height === 0 && piece.width > 304;
  expect(Math.abs(a.find(isLevel).y - b.find(isLevel).y)).toBeGreaterThan(3);
});

const isAt = (a, b) => a.x === b.x && a.y === b.y;
const levelPieces = (line) =>
  line.slice(1).flatMap((point, i) => (point.y === line[i].y ? [between(line[i], point)] : []));

/** Level pieces of wires without a shared port, if they lie on one line and less than `gap` apart. */
function seemingJoints({ lines }, gap) {
  const meet = (a, b) => Math.abs(a.y - b.y) < 2 && a.x < b.x + b.width + gap && b.x < a.x + a.width + gap;
  return lines.flatMap((line, i) =>
    lines
      .slice(0, i)
      .filter((other) => !isAt(other[0], line[0]) && !isAt(other.at(-1), line.at(-1)))
      .filter((other) => levelPieces(line).some((a) => levelPieces(other).some((b) => meet(a, b))))
      .map((other) => [line, other]),
  );
}

test('a wire turns out of its output well before another turns into the facing input', () => {
  const cards = grid(8, 4);
  const pairs = [
    [4, 2],
    [1, 7],
  ];
  for (const order of [pairs, pairs.toReversed()]) {
    const { lines } = routeWires(cards, wiresOf(cards, order), Infinity);
    const [arriving, leaving] = order === pairs ? lines : lines.toReversed();
    expect(arriving.at(-2).x - leaving[1].x).toBeGreaterThan(12);
  }
});

test.each([
  ['in rows and columns', fc.tuple(fc.nat(4), fc.nat(3)).map(([x, y]) => [304 * x, 128 * y]), 12],
  ['anywhere', fc.tuple(fc.nat(160), fc.nat(60)).map(([x, y]) => [8 * x, 8 * y]), 4],
])('among cards %s, wires without a shared port never meet on a level line', (_, place, gap) => {
  const places = fc.array(place, { minLength: 6, maxLength: 40, size: 'max' });
  const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 2, maxLength: 8, size: 'max' });
  const property = fc.property(places, pairs, (all, joined) => {
    const cards = [];
    for (const card of cardsAt(all)) if (!cards.some((other) => overlap(card, other, 31))) cards.push(card);
    const routing = routeWires(cards, wiresOf(cards, joined), Infinity);
    expect(seemingJoints(routing, gap)).toEqual([]);
    expect(hiddenPieces(routing)).toEqual([]);
  });
  fc.assert(property, seeded(150));
});

test('among 1,000 cards, a move or a deletion searches only for the wires near it', () => {
  const cards = grid(1000, 25);
  const pairs = cards.slice(28).map((_, i) => [i, i + 28]);
  const before = routeWires(cards, wiresOf(cards, pairs), 300_000);
  expect(before.ways).not.toContain(undefined);
  const moved = cards.with(510, { ...cards[510], x: cards[510].x + 8 });
  const { ways, lines } = routeWires(moved, wiresOf(moved, pairs), 10_000, before);
  expect(ways).not.toContain(undefined);
  expect(ways.filter((way, i) => way !== before.ways[i]).length).toBeLessThan(30);
  const dragged = routeWires(moved, wiresOf(moved, pairs), 10_000, before, true);
  expect(dragged.lines.filter((line, i) => line !== before.lines[i]).length).toBeLessThan(30);
  const dropped = routeWires(moved, wiresOf(moved, pairs), 10_000, dragged);
  expect(dropped.lines).toEqual(lines);
  const fewer = routeWires(cards.slice(1), wiresOf(cards, pairs.slice(1)), 2000, before);
  expect(fewer.ways).not.toContain(undefined);
});
