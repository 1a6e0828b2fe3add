import { justAfter, type Instant, type Micros } from '../time/units';
import { line } from './curve';
import { isZero, multiplyCurves } from './multiplyCurves';
import { combinedPieces, estimateAt, ZERO } from './numbers';
import { densityOf, sharedRhythm, steadyUntil } from './rhythm';
import { shapeOf, shapeOfProduct } from './shape';
import type { Numbers, Rhythm } from './types';
import { rhythmWithWaves } from './waveRhythm';

/** Until when a factor rests at 0, so that the others do not matter. */
function zeroUntil(input: Numbers, at: Instant): Instant {
  const rhythm = input.rhythm(at, 0);
  const isSteady = rhythm?.period === 0 && !rhythm.drifts;
  return isSteady && isZero(input.pieces(at, justAfter(at))[0].curve) ? rhythm.until : at;
}

function rhythmOf(inputs: readonly Numbers[], at: Instant, longest: Micros): Rhythm | undefined {
  const taken: (Rhythm | undefined)[] = [];
  const watched = inputs.map((input, index) => ({
    density: input.density,
    rhythm: (from: Instant, period: Micros) => (taken[index] = rhythmWithWaves(input, from, period)),
  }));
  const shared = sharedRhythm(watched, at, longest);
  // Two factors that drift make a bend.
  const regular = taken.filter((rhythm) => rhythm?.drifts).length > 1 ? undefined : shared;
  const until = inputs.reduce((latest, input) => Math.max(latest, zeroUntil(input, at)), at);
  return until > at && until >= (regular?.until ?? at) ? steadyUntil(until) : regular;
}

export function productOf(inputs: readonly Numbers[], gain: number): Numbers {
  if (inputs.length === 0) return ZERO;
  return {
    kind: 'number',
    density: densityOf(inputs),
    shape: inputs.map(shapeOf).reduce(shapeOfProduct),
    rhythm: (at, longest) => rhythmOf(inputs, at, longest),
    pieces: (from, to) =>
      combinedPieces(inputs, from, to, (curves, start, end) =>
        curves.reduce((product, curve) => multiplyCurves(product, curve, start, end), line(start, gain)),
      ),
    estimate: (instants) =>
      inputs.reduce(
        (values, input) => estimateAt(input, instants).map((value, i) => value * values[i]),
        instants.map(() => gain),
      ),
  };
}
