import { SECOND, type Instant } from '../time/units';

/** `sin · sin(φ) + cos · cos(φ)`, where φ is `frequency` turns per second since `origin`. */
interface Wave {
  frequency: number;
  origin: Instant;
  sin: number;
  cos: number;
}

/** A polynomial in the seconds since `origin`, plus waves: the family that sums and integrals never leave. */
export interface Curve {
  origin: Instant;
  /** Lowest power first. */
  terms: readonly number[];
  waves: readonly Wave[];
}

const TURN = 2 * Math.PI;
const NO_WAVES: readonly Wave[] = [];
/** Over less phase than this, a wave's closed-form integral loses its digits to cancellation; a series does not. */
const SHORT_PHASE = 0.05;
const SERIES_LENGTH = 9;

export function line(origin: Instant, value: number, slope = 0): Curve {
  return { origin, terms: slope === 0 ? [value] : [value, slope], waves: NO_WAVES };
}

export const ZERO_CURVE = line(0, 0);

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** Whole turns are dropped from exact partial products, so the phase is as good after centuries as at the start. */
function phaseAt({ frequency, origin }: Wave, at: Instant): number {
  const seconds = Math.trunc((at - origin) / SECOND);
  const rest = (at - origin - seconds * SECOND) / SECOND;
  const [f, s] = [upperHalf(frequency), upperHalf(seconds)];
  const turns = ((f * s) % 1) + ((f * (seconds - s)) % 1) + (((frequency - f) * seconds) % 1) + frequency * rest;
  return TURN * (turns % 1);
}

function waveAt(wave: Wave, at: Instant): number {
  const phase = phaseAt(wave, at);
  return wave.sin * Math.sin(phase) + wave.cos * Math.cos(phase);
}

export function curveAt({ origin, terms, waves }: Curve, at: Instant): number {
  const seconds = (at - origin) / SECOND;
  let value = 0;
  for (let power = terms.length - 1; power >= 0; power--) value = value * seconds + terms[power];
  for (const wave of waves) value += waveAt(wave, at);
  return value;
}

function termsAround({ origin, terms }: Curve, at: Instant): number[] {
  const moved = [...terms];
  const seconds = (at - origin) / SECOND;
  for (let lowest = 0; seconds !== 0 && lowest < moved.length - 1; lowest++) {
    for (let power = moved.length - 2; power >= lowest; power--) moved[power] += seconds * moved[power + 1];
  }
  return moved;
}

/** `gain` times the sum of the curves, written around `origin`. */
export function addCurves(curves: readonly Curve[], gain: number, origin: Instant): Curve {
  const terms = [0];
  const waves: Wave[] = [];
  for (const curve of curves) {
    termsAround(curve, origin).forEach((term, power) => (terms[power] = (terms[power] ?? 0) + gain * term));
    for (const wave of curve.waves) {
      let like = waves.find((other) => other.frequency === wave.frequency && other.origin === wave.origin);
      if (!like) waves.push((like = { ...wave, sin: 0, cos: 0 }));
      like.sin += gain * wave.sin;
      like.cos += gain * wave.cos;
    }
  }
  return { origin, terms, waves };
}

function addSeries(terms: number[], wave: Wave, at: Instant): void {
  const speed = TURN * wave.frequency;
  const value = waveAt(wave, at);
  const slope = waveAt({ ...wave, sin: -wave.cos, cos: wave.sin }, at);
  const derivatives = [value, slope, -value, -slope];
  for (let power = 0, factor = 1; power < SERIES_LENGTH; factor *= speed / ++power) {
    terms[power] = (terms[power] ?? 0) + factor * derivatives[power % 4];
  }
}

/** The curve that is `start` at `from` and grows by `gain` times `curve`. It holds until `to`. */
export function integrateCurve(curve: Curve, from: Instant, to: Instant, start: number, gain: number): Curve {
  const terms = termsAround(curve, from);
  const waves: Wave[] = [];
  let constant = start;
  for (const wave of curve.waves) {
    const speed = TURN * wave.frequency;
    if (Math.abs(speed * (to - from)) < SHORT_PHASE * SECOND) {
      addSeries(terms, wave, from);
    } else {
      const integral = { ...wave, sin: (gain * wave.cos) / speed, cos: (-gain * wave.sin) / speed };
      waves.push(integral);
      constant -= waveAt(integral, from);
    }
  }
  return { origin: from, terms: [constant, ...terms.map((term, power) => (gain * term) / (power + 1))], waves };
}

export function areaUnder(curve: Curve, from: Instant, to: Instant): number {
  const isStraight = curve.terms.length <= 2 && curve.waves.length === 0;
  if (isStraight) return ((curveAt(curve, from) + curveAt(curve, to)) * (to - from)) / (2 * SECOND);
  return curveAt(integrateCurve(curve, from, to, 0, 1), to);
}
