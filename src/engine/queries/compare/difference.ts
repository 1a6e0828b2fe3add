import { countEvents, firstEvent, lastEvent } from '../../signals/events';
import { integralOf } from '../../signals/numbers';
import { isOn, negation, risesOf, timeOn } from '../../signals/onOff';
import type { Events, OnOff } from '../../signals/types';
import { HOUR, justAfter, justBefore, SECOND, type Instant, type Micros, type Range } from '../../time/units';
import type { OutputPair } from './outputPairs';

export interface Amounts {
  before: number;
  after: number;
  gained: number;
  lost: number;
}

/** How much an output differs. A part is set only if it does. */
export interface Figures {
  /** From the first difference to the end of the last. */
  extent: Range;
  onTime?: Amounts;
  triggers?: Amounts;
  /** The integrals are value times hours. */
  numbers?: { before: number; after: number; changed: Micros };
}

function extentOfWindows(signal: OnOff, { from, to }: Range): Range {
  return {
    from: isOn(signal, from) ? from : firstEvent(risesOf(signal, from), from, to)!,
    to: isOn(signal, justBefore(to)) ? to : lastEvent(risesOf(negation(signal), from), from, to)!,
  };
}

function extentOfEvents(events: Events, { from, to }: Range): Range {
  return { from: firstEvent(events, from, to)!, to: justAfter(lastEvent(events, from, to)!) };
}

/** Undefined if nothing differs in the range. The earlier totals are those of `rangeBefore`. */
export function figuresOf(
  { windows, triggers, numbers }: OutputPair,
  range: Range,
  rangeBefore: Range,
): Figures | undefined {
  const extents: Range[] = [];

  function amountsOf<S>(
    sides: Record<keyof Amounts, S> | undefined,
    sum: (signal: S, from: Instant, to: Instant) => number,
    extentOf: (signal: S, range: Range) => Range,
  ): Amounts | undefined {
    if (!sides) return undefined;
    const [gained, lost] = [sides.gained, sides.lost].map((signal) => sum(signal, range.from, range.to));
    if (gained + lost === 0) return undefined;
    if (gained > 0) extents.push(extentOf(sides.gained, range));
    if (lost > 0) extents.push(extentOf(sides.lost, range));
    const after = sum(sides.after, range.from, range.to);
    const before = rangeBefore === range ? after - gained + lost : sum(sides.before, rangeBefore.from, rangeBefore.to);
    return { before, after, gained, lost };
  }

  function numberFigures(): Figures['numbers'] {
    const changed = numbers ? timeOn(numbers.changed, range.from, range.to) : 0;
    if (!numbers || changed === 0) return undefined;
    extents.push(extentOfWindows(numbers.changed, range));
    return {
      before: integralOf(numbers.before, rangeBefore.from, rangeBefore.to) / (HOUR / SECOND),
      after: integralOf(numbers.after, range.from, range.to) / (HOUR / SECOND),
      changed,
    };
  }

  const parts = {
    onTime: amountsOf(windows, timeOn, extentOfWindows),
    triggers: amountsOf(triggers, countEvents, extentOfEvents),
    numbers: numberFigures(),
  };
  if (extents.length === 0) return undefined;
  const extent = { from: Math.min(...extents.map(({ from }) => from)), to: Math.max(...extents.map(({ to }) => to)) };
  return { ...parts, extent };
}
