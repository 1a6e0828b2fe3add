import { ALL_TIME, MILLISECOND, mod, SECOND, type Instant, type Micros } from '../time/units';
import { curveAt, isFlat, type Curve } from './curve';
import { boundsOf } from './curveBounds';
import { extremesOf, type Extremes } from './extremes';
import { appendWindow } from './onOff';
import { FEWEST_REPEATS, steadyUntil } from './rhythm';
import { shapeOf } from './shape';
import type { Numbers, OnOff, Rhythm } from './types';
import { pieceFrom, rhythmWithWaves } from './waveRhythm';

// A curve is judged in the middle of each millisecond, so a crossing lies at the same instant in whatever range it is sought.

/** The share of a value that may be rounding. It delays a crossing, so it is least where values move. */
const ROUNDING = { flat: 1e-11, wavy: 1e-12, sloping: 1e-14 };
/** A total that has come back to 0 no longer shows how large it was. */
const SIZE_AT_ZERO = 100;

const cellOf = (at: Instant): Instant => at - mod(at, MILLISECOND);

/** Where values lie against the allowed ones: all below (-1), all inside (0), all above (1), or undefined for a mix. */
function sideOf({ low, high }: Extremes, allowed: Extremes, size: number, rounding: number): number | undefined {
  const least = allowed.low - rounding * Math.max(size, Math.abs(allowed.low));
  const most = allowed.high + rounding * Math.max(size, Math.abs(allowed.high));
  if (high < least) return -1;
  if (low > most) return 1;
  return low >= least && high <= most ? 0 : undefined;
}

/** A drifting signal that is on one side in two periods is on that side in all between. */
function untilDriftMatters(input: Numbers, allowed: Extremes, at: Instant, rhythm: Rhythm): Rhythm | undefined {
  const period: Micros = rhythm.period || MILLISECOND;
  const sideIn = (turn: number): number | undefined =>
    sideOf(extremesOf(input, at + turn * period, at + (turn + 1) * period), allowed, 0, ROUNDING.sloping);
  let beyond = Math.floor((Math.min(rhythm.until, ALL_TIME.to) - at) / period);
  const side = beyond < FEWEST_REPEATS ? undefined : sideIn(0);
  if (side === undefined) return undefined;
  let last = 0;
  for (let turn = beyond - 1; turn > last; turn = Math.floor((last + beyond) / 2)) {
    if (sideIn(turn) === side) last = turn;
    else beyond = turn;
  }
  // A millisecond short, as the last one may be judged past the crossing.
  const until = cellOf(at + (last + 1) * period) - MILLISECOND;
  return until > at ? steadyUntil(until) : undefined;
}

/** On while the input is below `allowed.low` or above `allowed.high` by more than rounding. */
export function outOfBounds(input: Numbers, allowed: Extremes): OnOff {
  const { frequencies } = shapeOf(input);
  const rounding = frequencies.length > 0 ? ROUNDING.wavy : ROUNDING.sloping;
  const fastest = frequencies.reduce((most, frequency) => Math.max(most, frequency), 0);

  function isFlatOut(curve: Curve): boolean {
    const value = curveAt(curve, curve.origin);
    const isAtZero = (value < allowed.low ? allowed.low : allowed.high) === 0;
    const size = Math.max(curve.size ?? 0, isAtZero ? SIZE_AT_ZERO : 0);
    return sideOf({ low: value, high: value }, allowed, size, ROUNDING.flat) !== 0;
  }

  function search(curve: Curve, from: Instant, to: Instant, found: (from: Instant, to: Instant) => void): void {
    const { middle, size, ...range } = boundsOf(curve, from, to);
    const split = Math.max(cellOf((from + to) / 2), cellOf(from) + MILLISECOND);
    const side = sideOf(split < to ? range : { low: middle, high: middle }, allowed, size, rounding);
    if (side) return found(from, to);
    if (side === 0 || split >= to || !Number.isFinite(middle)) return;
    search(curve, from, split, found);
    search(curve, split, to, found);
  }

  return {
    kind: 'onOff',
    density: input.density + Math.min((4 * fastest) / SECOND, 1 / MILLISECOND),
    windows(from, to) {
      const windows: Instant[] = [];
      const found = (start: Instant, end: Instant): void =>
        appendWindow(windows, Math.max(from, start), Math.min(to, end));
      for (const piece of input.pieces(cellOf(from), to + mod(-to, MILLISECOND))) {
        if (!isFlat(piece.curve)) search(piece.curve, piece.from, piece.to, found);
        else if (isFlatOut(piece.curve)) found(piece.from, piece.to);
      }
      return windows;
    },
    rhythm(at, longest) {
      if (fastest > 0) {
        const { to, curve } = pieceFrom(input, at);
        const bounds = boundsOf(curve, at, to);
        const isOnOneSide = !isFlat(curve) && sideOf(bounds, allowed, bounds.size, rounding) !== undefined;
        if (isOnOneSide && (to - at) * fastest > SECOND) return steadyUntil(to);
      }
      const rhythm = rhythmWithWaves(input, at, longest);
      return rhythm?.drifts ? untilDriftMatters(input, allowed, at, rhythm) : rhythm;
    },
  };
}
