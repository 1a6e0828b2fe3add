import { SECOND, type Instant } from '../time/units';
import { curveAt, isStraight, type Curve } from './curve';
import { boundsOf } from './curveBounds';
import { piecesOf } from './numbers';
import { stretches } from './stretches';
import type { Numbers } from './types';
import { periodOf } from './waveRhythm';
import { spend } from './work';

export interface Extremes {
  low: number;
  high: number;
}

/** With more turns than this in the range, a wave counts as a band of its amplitude. */
const MOST_TURNS = 4;
/** Several waves need not peak together, so their band is only a bound, and is used later. */
const MOST_TURNS_MIXED = 32;
/** Microseconds. Instants cannot resolve a shorter one. */
const SHORTEST_TURN = 1000;
const SAMPLES_PER_TURN = 12;
const REFINEMENTS = 12;
/** A search for a peak gives up after so many halvings, and takes the bound that it has reached. */
const MOST_HALVINGS = { drawing: 100, figure: 10_000 };
const PEAK_ACCURACY = 1e-9;

function include(found: Extremes, value: number): void {
  if (value < found.low) found.low = value;
  if (value > found.high) found.high = value;
}

/** Closes in on the turning point near `at`: a peak if `sign` is 1, a trough if it is -1. */
function turningValue(curve: Curve, at: Instant, reach: number, sign: number): number {
  let best = sign * curveAt(curve, at);
  for (let round = 0, centre = at, step = reach / 2; round < REFINEMENTS; round++, step /= 2) {
    for (const probe of [centre - step, centre + step]) {
      const value = sign * curveAt(curve, probe);
      if (value > best) [best, centre] = [value, probe];
    }
  }
  return sign * best;
}

function includeBends(found: Extremes, curve: Curve, from: Instant, to: Instant): void {
  const seconds = (to - from) / SECOND;
  const turns = curve.waves.reduce((most, wave) => Math.max(most, Math.abs(wave.frequency) * seconds), 0);
  const count = 2 * Math.min(curve.terms.length, 4) + Math.ceil(turns * SAMPLES_PER_TURN);
  spend(count);
  const step = (to - from) / count;
  const values = Array.from({ length: count + 1 }, (_, i) => curveAt(curve, from + i * step));
  for (const [i, value] of values.entries()) {
    include(found, value);
    const [rise, fall] = [value - values[i - 1], value - values[i + 1]];
    if (rise * fall >= 0 && rise !== 0) include(found, turningValue(curve, from + i * step, step, Math.sign(rise)));
  }
}

/** The highest value of `sign` times the curve, or `known` if that is higher. */
function peakOf(curve: Curve, from: Instant, to: Instant, sign: number, known: number, halvings: number): number {
  let best = known;
  const look = (start: Instant, end: Instant, most = Infinity): { start: Instant; end: Instant; top: number } => {
    const { low, high, middle, size } = boundsOf(curve, start, end);
    best = Math.max(best, sign * middle);
    return { start, end, top: Math.min(most, (sign > 0 ? high : -low) - 1e-14 * size) };
  };
  const open = [look(from, to)];
  for (let left = halvings; open.length > 0 && left > 0;) {
    const { start, end, top } = open.pop()!;
    const middle = (start + end) / 2;
    if (top <= best + PEAK_ACCURACY * Math.abs(best) || middle <= start || middle >= end) continue;
    open.push(...[look(start, middle, top), look(middle, end, top)].sort((a, b) => a.top - b.top));
    left--;
  }
  return Math.max(best, ...open.map(({ top }) => top));
}

/** Widens `found` by the curve's values on `[from, to]`. */
function includeExactly(
  found: Extremes,
  curve: Curve,
  from: Instant,
  to: Instant,
  halvings = MOST_HALVINGS.figure,
): void {
  include(found, curveAt(curve, from));
  include(found, curveAt(curve, to));
  if (isStraight(curve)) return;
  // A curve that repeats or drifts has its extremes in its first and last period.
  const { period = Infinity } = (curve.waves.length > 1 && halvings === MOST_HALVINGS.figure && periodOf(curve)) || {};
  const stretchesToSearch =
    to - from > 2 * period
      ? [
          [from, from + period],
          [to - period, to],
        ]
      : [[from, to]];
  for (const [start, end] of stretchesToSearch) {
    include(found, peakOf(curve, start, end, 1, found.high, halvings));
    include(found, -peakOf(curve, start, end, -1, -found.low, halvings));
  }
}

/** As `includeExactly`, but quicker, and only as close as a drawing needs. */
export function includeCurve(found: Extremes, curve: Curve, from: Instant, to: Instant): void {
  if (isStraight(curve) || curve.waves.some(({ power }) => power))
    return includeExactly(found, curve, from, to, MOST_HALVINGS.drawing);
  const mostTurns = curve.waves.length > 1 ? MOST_TURNS_MIXED : MOST_TURNS;
  const fast = curve.waves.filter((wave) => Math.abs(wave.frequency) * (to - from) > mostTurns * SECOND);
  if (fast.length === 0) return includeBends(found, curve, from, to);

  // The first and last turn are looked at closely, as a band there would overshoot a curve that also rises or falls.
  const turn = SECOND / Math.min(...fast.map((wave) => Math.abs(wave.frequency)));
  if (turn >= SHORTEST_TURN) {
    includeCurve(found, curve, from, from + turn);
    includeCurve(found, curve, to - turn, to);
  }
  const band = fast.reduce((sum, wave) => sum + Math.hypot(wave.sin, wave.cos), 0);
  const centre = { low: Infinity, high: -Infinity };
  includeBends(centre, { ...curve, waves: curve.waves.filter((wave) => !fast.includes(wave)) }, from + turn, to - turn);
  include(found, centre.low - band);
  include(found, centre.high + band);
}

/** The lowest and highest value in the range. */
export function extremesOf(
  signal: Numbers,
  from: Instant,
  to: Instant,
  found: Extremes = { low: Infinity, high: -Infinity },
  widen: typeof includeCurve = includeExactly,
): Extremes {
  for (const part of stretches(signal, from, to)) {
    if (part.kind === 'repeat') {
      extremesOf(signal, part.from, part.from + part.period, found, widen);
      if (part.drifts) extremesOf(signal, part.to - part.period, part.to, found, widen);
    } else {
      for (const piece of piecesOf(signal, part)) widen(found, piece.curve, piece.from, piece.to);
    }
  }
  return found;
}
