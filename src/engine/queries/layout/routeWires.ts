// All wires' ways. Given the last result, it searches only for those that a moved card concerns.
import type { Position } from '../../design/types';
import { between, boundsOf, overlap, type Rect } from './geometry';
import { obstaclesOf, ROOMY, routeWire, type Way } from './routeWire';

/** Sideways from the middle of a gap, in the order in which wires take them. All are within ROOMY. */
const TRACKS = { x: [0, -7, 7, -14, 14, -21, 21], y: [0, -5, 4, -2.5, 2] };
const MOST_CHANGES_APART = 16;

export interface WireEnds {
  from: Position;
  to: Position;
}

export interface Routing {
  cards: readonly Rect[];
  /** By wire. Undefined where none was found. */
  ways: readonly (Way | undefined)[];
  /** By wire, what to draw: two points are joined by a curve, more by straight pieces. */
  lines: readonly (readonly Position[])[];
}

const isAt = (a: Position, b: Position): boolean => a.x === b.x && a.y === b.y;

const cardKey = ({ x, y, height }: Rect): string => `${x} ${y} ${height}`;
const endsKey = (from: Position, to: Position): string => `${from.x} ${from.y} ${to.x} ${to.y}`;

function missingIn(others: readonly Rect[], cards: readonly Rect[]): Rect[] {
  const unlike = (list: readonly Rect[]) => (card: Rect, i: number) =>
    !list[i] || !isAt(card, list[i]) || card.height !== list[i].height;
  // After a deletion the same cards are at other indexes.
  const elsewhere = new Set(others.filter(unlike(cards)).map(cardKey));
  return cards.filter(unlike(others)).filter((card) => !elsewhere.has(cardKey(card)));
}

/** Where cards have come or gone. */
function changedAreas(cards: readonly Rect[], before: readonly Rect[]): Rect[] {
  const areas = [...missingIn(before, cards), ...missingIn(cards, before)];
  return areas.length > MOST_CHANGES_APART ? [boundsOf(areas)] : areas;
}

/** Finds the earlier way between a wire's ends, which is mostly at the wire's own index. */
function wayFinder(ways: Routing['ways']): (wire: WireEnds, index: number) => Way | undefined {
  let byEnds: Map<string, Way> | undefined;
  return ({ from, to }, index) => {
    const own = ways[index];
    if (own && isAt(own.points[0], from) && isAt(own.points.at(-1)!, to)) return own;
    byEnds ??= new Map(ways.flatMap((way) => (way ? [[endsKey(way.points[0], way.points.at(-1)!), way]] : [])));
    return byEnds.get(endsKey(from, to));
  };
}

/** Wires that share a gap but no port get a track each, or they would look joined. */
function spread(lines: Position[][]): void {
  const gaps = new Map<string, { low: number; high: number; from: Position; to: Position; track: number }[]>();
  for (const line of lines) {
    const [from, to, corners] = [line[0], line.at(-1)!, [...line]];
    for (let i = 1; i < line.length - 2; i++) {
      const [a, b] = [corners[i], corners[i + 1]];
      const [across, along] = a.x === b.x ? (['x', 'y'] as const) : (['y', 'x'] as const);
      const [low, high, key] = [Math.min(a[along], b[along]), Math.max(a[along], b[along]), across + a[across]];
      const pieces = gaps.get(key) ?? gaps.set(key, []).get(key)!;
      const uses = TRACKS[across].map(() => 0);
      for (const other of pieces)
        if (other.low <= high && low <= other.high && !isAt(other.from, from) && !isAt(other.to, to))
          uses[other.track]++;
      const track = uses.indexOf(Math.min(...uses));
      pieces.push({ low, high, from, to, track });
      for (const at of [i, i + 1]) line[at] = { ...line[at], [across]: a[across] + TRACKS[across][track] };
    }
  }
}

/** `steps` bounds the search. A wire that it does not reach is a curve, until a later call does. */
export function routeWires(
  cards: readonly Rect[],
  wires: readonly WireEnds[],
  steps: number,
  before?: Routing,
): Routing {
  const changes = changedAreas(cards, before?.cards ?? cards);
  const [obstacles, effort] = [obstaclesOf(cards), { stepsLeft: steps }];
  const earlierWay = wayFinder(before?.ways ?? []);
  function stillHolds({ points }: Way): boolean {
    if (changes.length === 0) return true;
    const bounds = boundsOf(points.map((point) => between(point, point)));
    return !changes.some((area) => overlap(area, bounds, ROOMY.x + 1));
  }
  const ways = wires.map((wire, i) => {
    const old = earlierWay(wire, i);
    return old && stillHolds(old) ? old : routeWire(wire.from, wire.to, obstacles, effort);
  });
  if (before?.ways.length === ways.length && ways.every((way, i) => way && way === before.ways[i]))
    return { ...before, cards };
  const lines = ways.map((way, i) => (way ? [...way.points] : [wires[i].from, wires[i].to]));
  spread(lines.filter((_, i) => ways[i]?.clearance === ROOMY));
  return { cards, ways, lines };
}
