// Wires that share a gap but no port get a track each, or they would look joined.
import type { Position } from '../design/types';
import { between, isAt, SECOND_LINE } from './geometry';
import { cornersOf, ROOMY, type Clearance, type Obstacles, type Way } from './routeWire';

/** Sideways from where the search put a piece, in the order in which wires take them. */
const LEVEL = [0, -5, 5, -10, 10, -15, 15, -20, 20, -2.5, 2.5];
const PASSING = [0, -6, 6, -12, 12, -18, 18];
/** A wire turns out of its output before the middle of a gap, and into its input after it. So the two never meet. */
const ARRIVING = [7, 13, 19, 10, 16];
const LEAVING = ARRIVING.map((track) => -track);
const APART = 5;
/** Of a level piece: its ends may yet move to an outer track, and are to be clear of the next piece even then. */
const OVERHANG = 24;
const BESIDE_TRACK: Clearance = { x: 0, y: 1.5, below: 1.5 };
const BELOW_SECOND_LINE: Clearance = { ...BESIDE_TRACK, below: SECOND_LINE + 1.5 };
/** To pass where a card may have a second line is just worse than to take half a track between two wires. */
const SECOND_LINE_COST = 13;

type Line = readonly Position[];
type Axis = 'x' | 'y';

interface Piece {
  from: Position;
  to: Position;
  /** Across its direction. */
  at: number;
  low: number;
  high: number;
}

/** The pieces of one direction, by where they lie across it. */
type Tracks = Map<number, Piece[]>;

function take(tracks: Tracks, piece: Piece): void {
  const place = Math.floor(piece.at / APART);
  if (!tracks.get(place)?.push(piece)) tracks.set(place, [piece]);
}

/** Zero if no wire from and to other ports is near. */
function crowding(tracks: Tracks, { from, to, low, high }: Piece, at: number): number {
  let sum = 0;
  for (let side = -1; side <= 1; side++)
    for (const other of tracks.get(Math.floor(at / APART) + side) ?? [])
      if (other.low <= high && low <= other.high && !isAt(other.to, to) && !isAt(other.from, from))
        sum += Math.max(0, APART - Math.abs(other.at - at)) ** 2;
  return sum;
}

function pieceOf(line: Line, i: number, across: Axis, overhang: number): Piece {
  const along = across === 'x' ? 'y' : 'x';
  const [a, b] = [line[i][along], line[i + 1][along]];
  const [low, high] = [Math.min(a, b) - overhang, Math.max(a, b) + overhang];
  return { from: line[0], to: line.at(-1)!, at: line[i][across], low, high };
}

/** Ends each level piece at a port after `length`, by an upright piece of no height, so that the rest of it can give way. */
function withStubs(points: Line, length: number): Position[] {
  const [from, to, inner] = [points[0], points.at(-1)!, points.slice(1, -1)];
  const [start, end] = [
    { x: from.x + length, y: from.y },
    { x: to.x - length, y: to.y },
  ];
  if (inner[0].x > start.x) inner.unshift(start, start);
  if (inner.at(-1)!.x < end.x) inner.push(end, end);
  return [from, ...inner, to];
}

/** What to draw for each way. Lines that are `kept` stay as they are, and the others give way to them. */
export function onTracks(ways: readonly Way[], obstacles: Obstacles, kept: readonly (Line | undefined)[]): Line[] {
  const tracks: Record<Axis, Tracks> = { x: new Map(), y: new Map() };
  ways.forEach(({ points, clearance }, index) => {
    const [from, to, line = []] = [points[0], points.at(-1)!, kept[index]];
    // A curve counts as level for as long as it keeps near the height of a port.
    const stub = clearance?.x ?? (to.x - from.x) / Math.max(2, Math.abs(to.y - from.y) / 8);
    take(tracks.y, { from, to, at: from.y, low: from.x, high: from.x + stub });
    take(tracks.y, { from, to, at: to.y, low: to.x - stub, high: to.x });
    for (let i = 0; clearance && i < line.length - 1; i++) {
      const across = line[i].y === line[i + 1].y ? 'y' : 'x';
      take(tracks[across], pieceOf(line, i, across, APART));
    }
  });
  return ways.map(({ points, clearance }, index) => {
    if (kept[index] || !clearance || points.length === 2) return kept[index] ?? points;
    const line = withStubs(points, clearance.x);
    const [scale, last] = [clearance.x / ROOMY.x, line.length - 3];
    function costOfCards({ at, low, high }: Piece, to: number): number {
      const swept = between({ x: low, y: at }, { x: high, y: to });
      if (to === at || !obstacles(BELOW_SECOND_LINE).hits(swept)) return 0;
      return obstacles(BESIDE_TRACK).hits(swept) ? Infinity : SECOND_LINE_COST;
    }
    function move(i: number, across: Axis, choices: number[]): void {
      const isLevel = across === 'y';
      const piece = pieceOf(line, i, across, isLevel ? OVERHANG * scale : APART);
      let [best, least] = [piece.at, Infinity];
      for (const choice of choices) {
        const at = piece.at + choice * (isLevel ? 1 : scale);
        let cost = crowding(tracks[across], piece, at);
        if (isLevel && cost < least) cost += costOfCards(piece, at);
        if (cost < least) [best, least] = [at, cost];
        if (least === 0) break;
      }
      piece.at = best;
      if (!isAt(line[i], line[i + 1])) take(tracks[across], piece);
      for (const end of [i, i + 1]) line[end] = isLevel ? { x: line[end].x, y: best } : { x: best, y: line[end].y };
    }
    for (let i = 2; i < last; i += 2) move(i, 'y', LEVEL);
    for (let i = 1; i <= last; i += 2)
      move(i, 'x', last === 1 || (i > 1 && i < last) ? PASSING : i === 1 ? LEAVING : ARRIVING);
    return cornersOf(line.filter((point, i) => i === 0 || !isAt(point, line[i - 1])));
  });
}
