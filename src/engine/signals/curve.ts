import { SECOND, type Instant } from '../time/units';
import { addSeries, addWave, isSlow, TURN, waveAt, type Wave } from './wave';

/** A polynomial in the seconds since `origin`, plus waves: the family that sums, products and integrals never leave. */
export interface Curve {
  origin: Instant;
  /** Lowest power first. */
  terms: readonly number[];
  waves: readonly Wave[];
  /** How large the parts were that it was worked out from, which tells how much of it may be rounding. */
  size?: number;
}

const NO_WAVES: readonly Wave[] = [];

export function line(origin: Instant, value: number, slope = 0): Curve {
  return { origin, terms: slope === 0 ? [value] : [value, slope], waves: NO_WAVES };
}

export const ZERO_CURVE = line(0, 0);

export function isStraight({ terms, waves }: Curve): boolean {
  return terms.length <= 2 && waves.length === 0;
}

export function isFlat({ terms, waves }: Curve): boolean {
  return waves.length === 0 && terms.every((term, power) => power === 0 || term === 0);
}

export function curveAt({ origin, terms, waves }: Curve, at: Instant): number {
  const seconds = (at - origin) / SECOND;
  let value = 0;
  for (let power = terms.length - 1; power >= 0; power--) value = value * seconds + terms[power];
  for (const wave of waves) value += waveAt(wave, at) * seconds ** (wave.power ?? 0);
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

/** Adds `gain` times the curve's waves, with their powers counted from `at`. */
function addWavesAround(waves: Wave[], curve: Curve, gain: number, at: Instant): void {
  const seconds = (at - curve.origin) / SECOND;
  for (const wave of curve.waves) {
    const { power: highest = 0 } = wave;
    for (let power = highest, factor = gain; power >= 0 && factor !== 0; power--) {
      addWave(waves, wave, factor, power);
      factor *= (seconds * power) / (highest - power + 1);
    }
  }
}

/** `gain` times the sum of the curves, written around `origin`. */
export function addCurves(curves: readonly Curve[], gain: number, origin: Instant): Curve {
  const terms = [0];
  const waves: Wave[] = [];
  let size = 0;
  for (const curve of curves) {
    const moved = termsAround(curve, origin);
    moved.forEach((term, power) => (terms[power] = (terms[power] ?? 0) + gain * term));
    addWavesAround(waves, curve, gain, origin);
    size = Math.max(size, curve.size ?? 0, Math.abs(moved[0]));
    for (const { sin, cos, power } of curve.waves) if (!power) size = Math.max(size, Math.abs(sin) + Math.abs(cos));
  }
  return { origin, terms, waves, size: Math.abs(gain) * size };
}

/** Integrates by parts, which lowers the wave's power step by step. */
function addIntegral(waves: Wave[], wave: Wave, gain: number): void {
  const speed = TURN * wave.frequency;
  let [sin, cos] = [gain * wave.sin, gain * wave.cos];
  for (let power = wave.power ?? 0; power >= 0; power--) {
    [sin, cos] = [cos / speed, -sin / speed];
    addWave(waves, { ...wave, sin, cos }, 1, power);
    [sin, cos] = [-power * sin, -power * cos];
  }
}

/** The curve that is `start` at `from` and grows by `gain` times `curve`. It holds until `to`. */
export function integrateCurve(curve: Curve, from: Instant, to: Instant, start: number, gain: number): Curve {
  const terms = termsAround(curve, from);
  const [moved, waves]: Wave[][] = [[], []];
  addWavesAround(moved, curve, 1, from);
  for (const wave of moved) {
    if (isSlow(wave, from, to)) addSeries(terms, wave, from);
    else addIntegral(waves, wave, gain);
  }
  const constant = waves.reduce((rest, wave) => (wave.power ? rest : rest - waveAt(wave, from)), start);
  return { origin: from, terms: [constant, ...terms.map((term, power) => (gain * term) / (power + 1))], waves };
}

export function areaUnder(curve: Curve, from: Instant, to: Instant): number {
  if (isStraight(curve)) return ((curveAt(curve, from) + curveAt(curve, to)) * (to - from)) / (2 * SECOND);
  return curveAt(integrateCurve(curve, from, to, 0, 1), to);
}
