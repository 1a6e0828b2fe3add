import { SECOND, type Instant } from '../time/units';

/** `sin · sin(φ) + cos · cos(φ)`, where φ is `frequency` turns per second since `origin`. */
export interface Wave {
  frequency: number;
  /** What rounding took from a sum of frequencies. Over centuries it adds up to a visible phase. */
  residue?: number;
  origin: Instant;
  sin: number;
  cos: number;
  /** The wave is multiplied by the seconds since its curve's origin, to this power. */
  power?: number;
}

export const TURN = 2 * Math.PI;

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** Whole turns are dropped from exact partial products, so the phase is as good after centuries as at the start. */
function phaseAt({ frequency, residue = 0, origin }: Wave, at: Instant): number {
  const seconds = Math.trunc((at - origin) / SECOND);
  const rest = (at - origin - seconds * SECOND) / SECOND;
  const [f, s] = [upperHalf(frequency), upperHalf(seconds)];
  const turns = ((f * s) % 1) + ((f * (seconds - s)) % 1) + (((frequency - f) * seconds) % 1) + frequency * rest;
  return TURN * ((turns + residue * seconds) % 1);
}

/** Without the factor that `power` stands for. */
export function waveAt(wave: Wave, at: Instant): number {
  const phase = phaseAt(wave, at);
  return wave.sin * Math.sin(phase) + wave.cos * Math.cos(phase);
}

/** The same wave, with its phase counted from `origin`. */
export function waveFrom(wave: Wave, origin: Instant): Wave {
  if (wave.origin === origin) return wave;
  const phase = phaseAt(wave, origin);
  const [sin, cos] = [Math.sin(phase), Math.cos(phase)];
  return { ...wave, origin, sin: wave.sin * cos - wave.cos * sin, cos: wave.sin * sin + wave.cos * cos };
}

/** Adds `gain` times a wave to a list that holds each kind of wave once. */
export function addWave(waves: Wave[], wave: Wave, gain = 1, power = wave.power ?? 0): void {
  const { frequency, residue, origin } = wave;
  let like = waves.find(
    (other) =>
      other.frequency === frequency &&
      other.origin === origin &&
      other.power === power &&
      (other.residue ?? 0) === (residue ?? 0),
  );
  if (!like) waves.push((like = { frequency, residue, origin, power, sin: 0, cos: 0 }));
  like.sin += gain * wave.sin;
  like.cos += gain * wave.cos;
}

/** Over less phase than this, a wave's closed forms lose their digits to cancellation; a series does not. */
export function isSlow({ frequency, power }: Wave, from: Instant, to: Instant): boolean {
  return Math.abs(TURN * frequency * (to - from)) < (power ? 1 + power / 2 : 0.05) * SECOND;
}

/** Adds a slow wave to a polynomial in the seconds since `at`, which is also its curve's origin. */
export function addSeries(terms: number[], wave: Wave, at: Instant): void {
  const { power: lowest = 0 } = wave;
  const speed = TURN * wave.frequency;
  const { sin: slope, cos: value } = waveFrom(wave, at);
  const derivatives = [value, slope, -value, -slope];
  const length = lowest === 0 ? 9 : 18 + 2 * lowest;
  while (terms.length < lowest + length) terms.push(0);
  for (let power = 0, factor = 1; power < length; factor *= speed / ++power) {
    terms[lowest + power] += factor * derivatives[power % 4];
  }
}
