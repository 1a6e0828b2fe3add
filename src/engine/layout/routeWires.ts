// All wires' ways. Given the last result, it searches only for those that a moved card concerns.
import type { Position } from '../design/types';
import { between, boundsOf, isAt, overlap, type Rect } from './geometry';
import { obstaclesOf, ROOMY, routeWire, type Way } from './routeWire';
import { onTracks } from './tracks';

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
  /** Made in a drag, where only the wires that have a new way get new tracks. */
  isInterim?: boolean;
}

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

/** `steps` bounds the search. A wire that it does not reach is a curve, until a later call does. */
export function routeWires(
  cards: readonly Rect[],
  wires: readonly WireEnds[],
  steps: number,
  before?: Routing,
  isInterim = false,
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
  const isSame = (way: Way | undefined, i: number): boolean => way !== undefined && way === before?.ways[i];
  if (before?.ways.length === ways.length && ways.every(isSame) && (isInterim || !before.isInterim))
    return { ...before, cards };
  const kept = isInterim ? ways.map((way, i) => (isSame(way, i) ? before!.lines[i] : undefined)) : [];
  const drawn = ways.map((way, i) => way ?? { points: [wires[i].from, wires[i].to] });
  return { cards, ways, lines: onTracks(drawn, obstacles, kept), isInterim };
}
