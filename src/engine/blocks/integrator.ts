import * as z from 'zod/mini';
import { number, unit } from '../design/fields';
import { curveAt, integrateCurve, ZERO_CURVE } from '../signals/curve';
import { firstEvent, lastEvent, NEVER } from '../signals/events';
import { estimateAt, integralOf, scatter, ZERO } from '../signals/numbers';
import { densityOf, sharedRhythm, steadyUntil } from '../signals/rhythm';
import { shapeOf } from '../signals/shape';
import type { Events, Numbers, Piece, Rhythm } from '../signals/types';
import { withinBudget } from '../signals/work';
import { BUDGET } from '../support/budgets';
import { lastAtOrBefore } from '../support/sorted';
import { justAfter, SECOND, type Instant, type Micros } from '../time/units';
import { defineBlock } from './define';

const MOST_CHECKPOINTS = 4096;
const SAMPLES_PER_ESTIMATE = 3;

interface Integration {
  input: Numbers;
  reset: Events;
  k: number;
  origin: Instant;
}

/** Gives the value just before an instant. Known values are kept, so a later question integrates only what is new. */
function valueFinder({ input, reset, k, origin }: Integration): (at: Instant) => number {
  let instants = [origin];
  let values = [0];
  return (at) => {
    const index = lastAtOrBefore(instants, at);
    if (instants[index] === at) return values[index];
    const restart = lastEvent(reset, instants[index], at);
    const value = (restart === undefined ? values[index] : 0) + k * integralOf(input, restart ?? instants[index], at);
    instants.splice(index + 1, 0, at);
    values.splice(index + 1, 0, value);
    if (instants.length > MOST_CHECKPOINTS) {
      instants = instants.filter((_, i) => i % 2 === 0);
      values = values.filter((_, i) => i % 2 === 0);
    }
    return value;
  };
}

function rhythmOf({ input, reset, origin }: Integration, at: Instant, longest: Micros): Rhythm | undefined {
  if (at < origin) return steadyUntil(origin);
  const shared = sharedRhythm([input, reset], at, longest);
  if (!shared || shared.drifts) return undefined;
  if (shared.period === 0 || firstEvent(reset, at, at + shared.period) === undefined)
    return { ...shared, drifts: true };
  // With resets in every period it repeats exactly, once the last reset lies inside the regular stretch.
  const restart = lastEvent(reset, origin, justAfter(at));
  const since = restart === undefined ? undefined : sharedRhythm([input, reset], restart, shared.period);
  return since?.period === shared.period && !since.drifts && since.until >= shared.until ? shared : undefined;
}

function estimate({ input, reset, k, origin }: Integration, instants: readonly Instant[]): number[] {
  let value = 0;
  let from = origin;
  return instants.map((to) => {
    if (to <= from) return value;
    const restart = withinBudget(BUDGET.lastReset, () => lastEvent(reset, from, to));
    if (restart !== undefined) [value, from] = [0, restart];
    const samples = estimateAt(input, scatter(from, to, SAMPLES_PER_ESTIMATE));
    value += (k * samples.reduce((sum, sample) => sum + sample) * (to - from)) / (samples.length * SECOND);
    from = to;
    return value;
  });
}

function integratorSignal(integration: Integration): Numbers {
  const { input, reset, k, origin } = integration;
  const valueBefore = valueFinder(integration);
  return {
    kind: 'number',
    density: densityOf([input, reset]),
    shape: { ...shapeOf(input), degree: shapeOf(input).degree + 1 },
    rhythm: (at, longest) => rhythmOf(integration, at, longest),
    estimate: (instants) => estimate(integration, instants),
    pieces(from, to) {
      const pieces: Piece[] = from < origin ? [{ from, to: Math.min(to, origin), curve: ZERO_CURVE }] : [];
      const first = Math.max(from, origin);
      if (first >= to) return pieces;
      const restarts = reset.list(first, to);
      let value = valueBefore(first);
      let next = 0;
      for (const piece of input.pieces(first, to)) {
        for (let at = piece.from; at < piece.to;) {
          if (restarts[next] === at) [value, next] = [0, next + 1];
          const end = Math.min(piece.to, restarts[next] ?? Infinity);
          const curve = integrateCurve(piece.curve, at, end, value, k);
          pieces.push({ from: at, to: end, curve });
          value = curveAt(curve, end);
          at = end;
        }
      }
      return pieces;
    },
  };
}

export const integrator = defineBlock({
  title: 'Integrator',
  keys: { k: z._default(number, 1), unit },
  inputs: { u: { kind: 'number' }, reset: { kind: 'reset', label: 'reset', isOptional: true } },
  outputs: { y: 'number' },
  build({ k }, { inputs, system }) {
    const [input = ZERO] = inputs.numbers('u');
    const [reset = NEVER] = inputs.events('reset');
    return { outputs: { y: integratorSignal({ input, reset, k, origin: system.span.from }) } };
  },
});
