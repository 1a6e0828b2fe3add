import { designUnder, type WhatIf } from '../../edit/whatIf';
import { compile } from '../../model/compile';
import type { Model, Output } from '../../model/model';
import { groupByTarget, outputKey } from '../../model/wires';
import { countEvents, firstEvent, holdsFew, lastEvent } from '../../signals/events';
import { integralOf } from '../../signals/numbers';
import { risesOf, timeOn } from '../../signals/onOff';
import { sharedRhythm } from '../../signals/rhythm';
import type { Events, Signal } from '../../signals/types';
import { inShares, spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { ALL_TIME, DAY, justAfter, SECOND, type Instant, type Micros, type Range } from '../../time/units';

/** How one output differs over the span. Triggers are compared as instants, whatever the clocks call them. */
export interface Difference {
  output: string;
  /** Its triggers, or else the starts of its windows. */
  count: number;
  moved: number;
  /** Negative for lost ones. */
  gained: number;
  onTimeGained: Micros;
  /** The first trigger that is not in both, and what it becomes if it merely moves. */
  first?: { at: Instant; becomes?: Instant };
  /** For a number signal whose mean differs: as it is, and as it would be. */
  means?: [number, number];
}

interface Side {
  model: Model;
  span: Range;
  signal: Signal;
  events: Events | undefined;
}

/** It keeps the rhythm of the two, so that dense series are counted and not listed. */
function without(events: Events, others: Events): Events {
  return {
    kind: 'event',
    density: events.density + others.density,
    list(from, to) {
      const dropped = new Set(others.list(from, to));
      return events.list(from, to).filter((at) => !dropped.has(at));
    },
    rhythm: (at, longest) => sharedRhythm([events, others], at, longest),
  };
}

function sideOf(model: Model, { signal, triggers }: Output): Side {
  const events = triggers ?? (signal.kind === 'onOff' ? risesOf(signal, ALL_TIME.from) : undefined);
  return { model, span: model.system.span, signal, events };
}

/** The new trigger at the same wall time, or else the nearest, unless they are too dense for that to mean anything. */
function counterpart(at: Instant, added: Events, now: Side, then: Side): Instant | undefined {
  const sameWall = then.model.system.clock.reaches(now.model.system.clock.wallAt(at));
  if (added.list(sameWall, justAfter(sameWall)).length > 0) return sameWall;
  if (!holdsFew(added, at - DAY, at + DAY)) return undefined;
  const near = [lastEvent(added, at - DAY, at), firstEvent(added, at, at + DAY)].filter((one) => one !== undefined);
  return near.sort((a, b) => Math.abs(a - at) - Math.abs(b - at))[0];
}

/** The engine's numbers are good to a millionth. */
function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b), 1e-3);
}

function meansOf(now: Side, then: Side): Difference['means'] {
  const [[total, length], [otherTotal, otherLength]] = [now, then].map(({ signal, span: { from, to } }) => [
    signal.kind === 'number' ? integralOf(signal, from, to) : 0,
    (to - from) / SECOND,
  ]);
  const means: Difference['means'] = [total / length, otherTotal / otherLength];
  // The spans can differ by an hour, which alone changes a pulse's mean and a constant's total.
  return isNear(total, otherTotal) || isNear(...means) ? undefined : means;
}

function onTimeOf({ signal, span: { from, to } }: Side): Micros {
  return signal.kind === 'onOff' ? timeOn(signal, from, to) : 0;
}

function differenceOf(output: string, now: Side, then: Side): Difference {
  const same = { output, count: 0, moved: 0, gained: 0, onTimeGained: 0 };
  if (!now.events || !then.events) return { ...same, means: meansOf(now, then) };
  const countIn = (events: Events, { span }: Side): number => countEvents(events, span.from, span.to);
  const [removed, added] = [without(now.events, then.events), without(then.events, now.events)];
  const [count, removedCount, addedCount] = [countIn(now.events, now), countIn(removed, now), countIn(added, then)];
  const moved = Math.min(removedCount, addedCount);
  const [events, { span }] = removedCount > 0 ? [removed, now] : [added, then];
  const at = removedCount + addedCount > 0 ? firstEvent(events, span.from, span.to) : undefined;
  return {
    output,
    count,
    moved,
    gained: countIn(then.events, then) - count,
    onTimeGained: onTimeOf(then) - onTimeOf(now),
    first: at === undefined ? undefined : { at, becomes: moved > 0 ? counterpart(at, added, now, then) : undefined },
  };
}

function matters({ moved, gained, onTimeGained, means }: Difference): boolean {
  return moved > 0 || gained !== 0 || onTimeGained !== 0 || means !== undefined;
}

/** The outputs that differ under the what-if, each side over its own span. */
export function comparison(model: Model, whatIf: WhatIf): Difference[] {
  spend(COST.comparedBlock * model.blocks.length);
  const other = compile(designUnder(model, whatIf));
  const outputs = [...model.outputs.values()];
  const differences: Difference[] = [];
  inShares(outputs.length, (index) => {
    const { key } = outputs[index];
    differences.push(differenceOf(key, sideOf(model, outputs[index]), sideOf(other, other.outputs.get(key)!)));
  });
  const keys = new Set(differences.filter(matters).map(({ output }) => output));
  // A number signal that follows moved triggers moves too, even if its mean stays.
  const into = groupByTarget(model.wires);
  for (const id of model.order) {
    const follows = into.get(id)?.some(({ from }) => keys.has(outputKey(from)));
    if (follows && model.outputs.get(id)?.signal.kind === 'number' && !model.blockById.get(id)!.isDisabled)
      keys.add(id);
  }
  return differences.filter(({ output }) => keys.has(output));
}
