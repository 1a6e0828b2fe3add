// One wire's way: a curve where that is clear of cards, and else level and upright pieces around them.
import type { Position } from '../design/types';
import { indexOfCards, type CardIndex } from './cardIndex';
import { findDetour, type Effort } from './detour';
import { between, COLUMN_GAP, COLUMN_PITCH, overlap, SECOND_LINE, shifted, type Rect } from './geometry';

/** How far a wire keeps from cards: at their sides, above and below. */
export interface Clearance extends Position {
  below: number;
}

const BESIDE_CURVE: Clearance = { x: 8, y: 4, below: SECOND_LINE + 2 };
/** The middle of the gaps that Tidy leaves. */
export const ROOMY: Clearance = { x: COLUMN_GAP / 2, y: 7, below: SECOND_LINE + 7 };
const NARROW: Clearance = { x: 12, y: 3, below: SECOND_LINE + 3 };
const TIGHT: Clearance = { x: 3, y: 3, below: 3 };
const ATTEMPTS = [
  { clearance: ROOMY, reach: COLUMN_PITCH },
  { clearance: NARROW, reach: COLUMN_PITCH },
  { clearance: TIGHT, reach: Infinity },
];
const FINEST_CURVE_PIECE = 1 / 64;

export interface Way {
  /** From port to port. Two points are joined by a curve. */
  points: Position[];
  /** Of a way around cards. */
  clearance?: Clearance;
}

export type Obstacles = (clearance: Clearance) => { areas: Rect[]; hits: CardIndex };

export function obstaclesOf(cards: readonly Rect[]): Obstacles {
  const known = new Map<Clearance, ReturnType<Obstacles>>();
  return (clearance) => {
    if (!known.has(clearance)) {
      const areas = cards.map(({ x, y, width, height }) => ({
        x: x - clearance.x,
        y: y - clearance.y,
        width: width + 2 * clearance.x,
        height: height + clearance.y + clearance.below,
      }));
      known.set(clearance, { areas, hits: indexOfCards(areas) });
    }
    return known.get(clearance)!;
  };
}

/** The curve leaves and arrives level, with both control points halfway across. `t` is from 0 to 1. */
export function onCurve(from: Position, to: Position, t: number): Position {
  return {
    x: from.x + (to.x - from.x) * (1.5 * t * (1 - t) + t ** 3),
    y: from.y + (to.y - from.y) * t * t * (3 - 2 * t),
  };
}

function isCurveClear(from: Position, to: Position, hits: CardIndex): boolean {
  const liesBetween = ({ x, width }: Rect): boolean => x + width - BESIDE_CURVE.x > from.x && x + BESIDE_CURVE.x < to.x;
  // The curve never turns back, so each piece stays in the box of its ends.
  function isClear(start: number, length: number): boolean {
    if (!hits(between(onCurve(from, to, start), onCurve(from, to, start + length)), liesBetween)) return true;
    return length > FINEST_CURVE_PIECE && isClear(start, length / 2) && isClear(start + length / 2, length / 2);
  }
  return from.x < to.x && isClear(0, 1);
}

export function cornersOf(points: Position[]): Position[] {
  return points.filter(({ x, y }, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    return !before || !after || !((before.x === x && after.x === x) || (before.y === y && after.y === y));
  });
}

/** Undefined if cards wall a port in, or the effort is spent. */
export function routeWire(from: Position, to: Position, obstacles: Obstacles, effort: Effort): Way | undefined {
  if (isCurveClear(from, to, obstacles(BESIDE_CURVE).hits)) return { points: [from, to] };
  for (const { clearance, reach } of ATTEMPTS) {
    if (effort.stepsLeft <= 0) break;
    const { areas, hits } = obstacles(clearance);
    const ends = [shifted(from, { x: clearance.x, y: 0 }), shifted(to, { x: -clearance.x, y: 0 })];
    const spots = ends.map((end) => between(end, end));
    const isCovered = spots.some((spot) => hits(spot));
    if (isCovered && clearance !== TIGHT) continue;
    // A card that lies on a port cannot be avoided, but the others can.
    const counts = isCovered ? (area: Rect) => !spots.some((spot) => overlap(area, spot)) : undefined;
    const span = between(from, to);
    const guides = areas.filter((area) => overlap(area, span, reach));
    effort.stepsLeft -= guides.length;
    const points = findDetour(ends, guides, (piece) => hits(piece, counts), effort);
    if (points) return { points: cornersOf([from, ...points, to]), clearance };
  }
  return undefined;
}
