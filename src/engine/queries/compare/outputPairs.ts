// Each output of two models side by side, and their difference as signals, which can be summed, listed or drawn like any other.
import type { Design } from '../../design/types';
import { compile } from '../../model/compile';
import type { Model } from '../../model/model';
import { NEVER } from '../../signals/events';
import { ZERO } from '../../signals/numbers';
import { allOf, negation, OFF } from '../../signals/onOff';
import { densityOf, sharedRhythm } from '../../signals/rhythm';
import type { Events, Numbers, OnOff } from '../../signals/types';
import { spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import type { TimeScale } from '../../time/timeScale';
import { blockFingerprint, designFingerprint } from '../../model/fingerprint';
import { changedNumbers } from './changedNumbers';
import { onScale } from './onScale';

interface Sides<S> {
  before: S;
  after: S;
}

/** A part is set if either side has it. The side that lacks it is off, never fires, or is 0. */
export interface OutputPair {
  windows?: Sides<OnOff> & { gained: OnOff; lost: OnOff };
  triggers?: Sides<Events> & { gained: Events; lost: Events };
  numbers?: Sides<Numbers> & { changed: OnOff };
}

/** It keeps the rhythm of the two, so that dense series are counted and not listed. */
function without(events: Events, others: Events): Events {
  return {
    kind: 'event',
    density: densityOf([events, others]),
    list(from, to) {
      const dropped = others.list(from, to);
      let next = 0;
      return events.list(from, to).filter((at) => {
        while (dropped[next] < at) next++;
        return dropped[next] !== at;
      });
    },
    rhythm: (at, longest) => sharedRhythm([events, others], at, longest),
  };
}

function partsOf(
  { outputs, system }: Model,
  key: string,
  scale: TimeScale,
): { on?: OnOff; events?: Events; value?: Numbers } {
  const output = outputs.get(key);
  if (!output) return {};
  const signal = onScale(output.signal, system.clock.scale, scale);
  return {
    on: signal.kind === 'onOff' ? signal : undefined,
    value: signal.kind === 'number' ? signal : undefined,
    events: output.triggers && onScale(output.triggers, system.clock.scale, scale),
  };
}

/** On the time scale of `after`. It is empty if the output is made of the same settings in both. */
export function outputPair(before: Model, after: Model, key: string): OutputPair {
  const id = after.outputs.get(key)?.block;
  if (id !== undefined && blockFingerprint(before, id) === blockFingerprint(after, id)) return {};
  const [old, now] = [before, after].map((model) => partsOf(model, key, after.system.clock.scale));
  const pair: OutputPair = {};
  if (old.on || now.on) {
    const [a, b] = [old.on ?? OFF, now.on ?? OFF];
    pair.windows = { before: a, after: b, gained: allOf([b, negation(a)]), lost: allOf([a, negation(b)]) };
  }
  if (old.events || now.events) {
    const [a, b] = [old.events ?? NEVER, now.events ?? NEVER];
    pair.triggers = { before: a, after: b, gained: without(b, a), lost: without(a, b) };
  }
  if (old.value || now.value) {
    const [a, b] = [old.value ?? ZERO, now.value ?? ZERO];
    pair.numbers = { before: a, after: b, changed: changedNumbers(a, b) };
  }
  return pair;
}

/** Every lane asks about the same design, and a worker gets a copy of it each time. */
let last: { fingerprint: string; model: Model } | undefined;

/** The model of the design that a query compares with. */
export function modelBefore(design: Design, after: Model): Model {
  const fingerprint = designFingerprint(design);
  if (last?.fingerprint !== fingerprint) {
    spend(COST.comparedBlock * (design.blocks?.length ?? 0));
    last = { fingerprint, model: compile(design, after) };
  }
  return last.model;
}
