import { COST } from '../support/budgets';
import { SECOND, type Instant } from '../time/units';
import { addCurves, type Curve } from './curve';
import { TURN, waveFrom } from './wave';
import { spend } from './work';

export interface Bounds {
  /** The curve stays between these. They close in on it as the stretch gets shorter. */
  low: number;
  high: number;
  /** The value in the middle of the stretch. */
  middle: number;
  /** The scale of its rounding errors. */
  size: number;
}

/** Waves of about one speed, as a single one whose parts change slowly. The slope is per half of the stretch. */
interface Carrier {
  speed: number;
  sin: number;
  cos: number;
  sinSlope: number;
  cosSlope: number;
}

/** What a curve can do on `[from, to]`, at a cost that does not depend on how often it turns there. */
export function boundsOf(curve: Curve, from: Instant, to: Instant): Bounds {
  spend(COST.curvePart * (1 + curve.waves.length));
  const [centre, reach] = [(from + to) / 2, (to - from) / (2 * SECOND)];
  const { terms, waves, size = 0 } = addCurves([curve], 1, centre);
  const level: Carrier = { speed: 0, sin: 0, cos: terms[0], sinSlope: 0, cosSlope: (terms[1] ?? 0) * reach };
  const carriers = [level];
  let bend = terms.reduceRight((sum, term, power) => sum * reach + (power > 1 ? Math.abs(term) : 0), 0);
  for (const wave of waves) {
    const { frequency, sin, cos, power = 0 } = waveFrom(wave, centre);
    const speed = TURN * frequency;
    let carrier = carriers.find((other) => Math.abs(speed - other.speed) * reach < 1);
    if (!carrier) carriers.push((carrier = { speed, sin: 0, cos: 0, sinSlope: 0, cosSlope: 0 }));
    const slip = (speed - carrier.speed) * reach;
    if (power === 0) {
      carrier.sin += sin;
      carrier.cos += cos;
      carrier.sinSlope -= slip * cos;
      carrier.cosSlope += slip * sin;
    } else if (power === 1) {
      carrier.sinSlope += reach * sin;
      carrier.cosSlope += reach * cos;
    }
    bend += Math.hypot(sin, cos) * reach ** power * ([slip ** 2 / 2, Math.abs(slip)][power] ?? 1);
  }
  const ends = [-1, 1].map((side) => ({
    value: level.cos + side * level.cosSlope,
    band: carriers
      .slice(1)
      .reduce(
        (sum, { sin, cos, sinSlope, cosSlope }) => sum + Math.hypot(sin + side * sinSlope, cos + side * cosSlope),
        0,
      ),
  }));
  return {
    low: Math.min(...ends.map(({ value, band }) => value - band)) - bend,
    high: Math.max(...ends.map(({ value, band }) => value + band)) + bend,
    middle: carriers.reduce((sum, { cos }) => sum + cos, 0),
    size,
  };
}
