import type { Instant } from '../time/units';
import { addCurves, isFlat, ZERO_CURVE, type Curve } from './curve';
import { addSeries, addWave, isSlow, waveFrom, type Wave } from './wave';
import { spend } from './work';

/** A product stops growing here, so that no sum or integral of it overflows. */
const LARGEST = 1e200;

function bounded(value: number): number {
  return Math.max(-LARGEST, Math.min(value, LARGEST));
}

/** Half of a product of two waves with one origin: at the sum of their frequencies, or with `sign` -1 the difference. */
function sideband(a: Wave, b: Wave, sign: number): Wave {
  const [f, g] = [a.frequency, sign * b.frequency];
  const rounded = f + g;
  const lost = f - (rounded - (rounded - f)) + (g - (rounded - f)) + (a.residue ?? 0) + sign * (b.residue ?? 0);
  const frequency = rounded + lost;
  // Frequencies are kept positive, so that like waves meet.
  const turn = frequency < 0 ? -1 : 1;
  return {
    frequency: turn * frequency,
    residue: turn * (lost - (frequency - rounded)),
    origin: a.origin,
    sin: (turn * (bounded(a.sin * b.cos) + sign * bounded(a.cos * b.sin))) / 2,
    cos: (bounded(a.cos * b.cos) - sign * bounded(a.sin * b.sin)) / 2,
    power: (a.power ?? 0) + (b.power ?? 0),
  };
}

/** Two slow waves near zero would cancel as sidebands, so they are multiplied as series. */
function withSlowWavesAsSeries(curve: Curve, to: Instant): Curve {
  const { origin } = curve;
  const terms = [...curve.terms];
  const waves: Wave[] = [];
  for (const wave of curve.waves) {
    if (isSlow({ ...wave, power: 0 }, origin, to)) addSeries(terms, wave, origin);
    else waves.push(waveFrom(wave, origin));
  }
  return { ...curve, terms, waves };
}

function addScaledWaves(waves: Wave[], { waves: scaled }: Curve, { terms }: Curve): void {
  for (const wave of scaled) {
    terms.forEach((term, power) => {
      const [sin, cos] = [bounded(term * wave.sin), bounded(term * wave.cos)];
      if (term !== 0) addWave(waves, { ...wave, sin, cos }, 1, power + (wave.power ?? 0));
    });
  }
}

export function isZero(curve: Curve): boolean {
  return curve.terms[0] === 0 && isFlat(curve);
}

/** The product, written around `from`. It holds until `to`. */
export function multiplyCurves(first: Curve, second: Curve, from: Instant, to: Instant): Curve {
  if (isZero(first) || isZero(second)) return ZERO_CURVE;
  const areBothWavy = first.waves.length > 0 && second.waves.length > 0;
  const [a, b] = [first, second]
    .map((curve) => addCurves([curve], 1, from))
    .map((curve) => (areBothWavy ? withSlowWavesAsSeries(curve, to) : curve));
  spend((a.terms.length + a.waves.length) * (b.terms.length + b.waves.length));
  const terms: number[] = [];
  const addTerm = (power: number, value: number): void => {
    while (terms.length <= power) terms.push(0);
    terms[power] += bounded(value);
  };
  a.terms.forEach((x, i) => b.terms.forEach((y, j) => addTerm(i + j, x * y)));
  const waves: Wave[] = [];
  addScaledWaves(waves, a, b);
  addScaledWaves(waves, b, a);
  for (const wave of a.waves.flatMap((x) => b.waves.flatMap((y) => [sideband(x, y, 1), sideband(x, y, -1)]))) {
    if (wave.frequency === 0) addTerm(wave.power!, wave.cos);
    else addWave(waves, wave);
  }
  return { origin: from, terms, waves, size: bounded(a.size! * b.size!) };
}
