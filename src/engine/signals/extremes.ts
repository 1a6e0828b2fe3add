import { SECOND, type Instant } from '../time/units';
import { curveAt, type Curve } from './curve';
import { piecesOf } from './numbers';
import { peakOf } from './peak';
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
/** How long the search for a peak may take. A figure's search looks into every turn, unless there are too many. */
const HALVINGS = { forDrawing: 50, forFigure: 2000, perTurn: 250 };
const MOST_TURNS_SEARCHED = 5000;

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
  const turns = turnsIn(curve, from, to);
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

function turnsIn({ waves }: Curve, from: Instant, to: Instant): number {
  return waves.reduce((most, wave) => Math.max(most, (Math.abs(wave.frequency) * (to - from)) / SECOND), 0);
}

/** At most a parabola, as the integral of a ramp is. */
const hasOneBend = ({ terms, waves }: Curve): boolean => waves.length === 0 && terms.length <= 3;

function includePeaks(found: Extremes, curve: Curve, from: Instant, to: Instant, halvings: number): void {
  include(found, curveAt(curve, from));
  include(found, curveAt(curve, to));
  if (hasOneBend(curve)) {
    const vertex = curve.origin - (SECOND * curve.terms[1]) / (2 * curve.terms[2]);
    if (vertex > from && vertex < to) include(found, curveAt(curve, vertex));
    return;
  }
  include(found, peakOf(curve, { from, to }, 1, found.high, halvings));
  include(found, -peakOf(curve, { from, to }, -1, -found.low, halvings));
}

/** Widens `found` by the curve's values on `[from, to]`. */
function includeExactly(found: Extremes, curve: Curve, from: Instant, to: Instant): void {
  // A curve that repeats or drifts has its extremes in its first and last period.
  const period = (curve.waves.length > 1 ? periodOf(curve)?.period : undefined) ?? Infinity;
  const length = to - from > 2 * period ? period : to - from;
  const turns = turnsIn(curve, 0, length);
  const halvings = HALVINGS.forFigure + (turns <= MOST_TURNS_SEARCHED ? HALVINGS.perTurn * turns : 0);
  includePeaks(found, curve, from, from + length, halvings);
  if (length < to - from) includePeaks(found, curve, to - length, to, halvings);
}

/** As `includeExactly`, but quicker, and only as close as a drawing needs. */
export function includeCurve(found: Extremes, curve: Curve, from: Instant, to: Instant): void {
  if (hasOneBend(curve) || curve.waves.some(({ power }) => power))
    return includePeaks(found, curve, from, to, HALVINGS.forDrawing);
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
