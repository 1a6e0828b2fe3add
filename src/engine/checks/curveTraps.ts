// A profile's points, against how it is played.
import type { Finding } from '../design/finding';
import type { System } from '../design/system';
import { firstEvent } from '../signals/events';
import { isOn, negation, risesOf } from '../signals/onOff';
import type { OnOff } from '../signals/types';
import { withinBudget } from '../signals/work';
import { BUDGET } from '../support/budgets';
import { plural } from '../support/text';
import { CYCLE_LENGTHS, CYCLES, type Cycle } from '../time/cycle';
import { justBefore, toMicros, type Instant, type Micros, type Range } from '../time/units';
import { CYCLE_NOUNS } from '../words/cycle';
import { durationInWords, instantInWords, type Wording } from '../words/time';
import { quantityInWords } from '../words/value';
import { setting } from './subject';

export interface Table {
  points: readonly (readonly [seconds: number, value: number])[];
  gain: number;
  unit?: string;
}

type Found = Omit<Finding, 'block'>[];

/** A table that fills this much of a day or a week is taken to be the shape of one. */
const SHARE_OF_CYCLE = 0.7;

function cycleHolding({ points }: Table): Cycle | undefined {
  return points[0][0] < 0 ? undefined : CYCLES.find((cycle) => toMicros(points.at(-1)![0]) <= CYCLE_LENGTHS[cycle]);
}

/** The first window in the span, cut to it, that is the whole span or lasts at least `length`. */
function firstLongWindow(trigger: OnOff, { from, to }: Range, length: Micros): Range | undefined {
  const [rises, falls] = [risesOf(trigger, from), risesOf(negation(trigger), from)];
  let start: Instant | undefined = isOn(trigger, from) ? from : firstEvent(rises, from, to);
  while (start !== undefined) {
    const end: Instant = firstEvent(falls, start, to) ?? to;
    if (end - start >= Math.min(length, to - from)) return { from: start, to: end };
    start = firstEvent(rises, end, to);
  }
  return undefined;
}

/** Offers `repeats` where the trigger does not start the curve as often, or at the time, that it seems meant to. */
export function playsOnce(table: Table, trigger: OnOff, { span, clock }: System, wording: Wording): Found {
  const { points, gain, unit } = table;
  const cycle = cycleHolding(table);
  if (!cycle || points.every(([, value]) => value === points[0][1])) return [];
  const [seconds, lastValue] = points.at(-1)!;
  const [length, period] = [toMicros(seconds), CYCLE_LENGTHS[cycle]];
  const isShape = length >= SHARE_OF_CYCLE * period;
  const common = {
    code: 'plays-once' as const,
    count: 1,
    fixes: [setting(`Repeat ${cycle}, by the clock`, { repeats: cycle })],
  };
  const isOnAtStart = isOn(trigger, span.from);
  const long =
    (isShape || isOnAtStart) &&
    withinBudget(BUDGET.longTriggerWindow, () => firstLongWindow(trigger, span, isShape ? 1.5 * period : Infinity));
  if (long && long.from + length < long.to) {
    const isAlways = long.from === span.from && long.to === span.to;
    const howLong = isAlways ? 'is always on' : `stays on for ${durationInWords(long.to - long.from)}`;
    const title = `Its trigger ${howLong}, so the curve plays only once`;
    const detail = `From ${instantInWords(clock, long.from + length, wording)} it stays at ${quantityInWords(gain * lastValue, unit)}.`;
    return [{ ...common, severity: isShape ? 'warning' : 'info', at: long.from + length, title, detail }];
  }
  if (!isOnAtStart || !isOn(trigger, justBefore(span.from))) return [];
  const title = 'Its trigger is already on at the start';
  const detail = `The curve begins there, on ${instantInWords(clock, span.from, wording)}, and not when the trigger rose.`;
  return [{ ...common, severity: isShape ? 'warning' : 'info', at: span.from, title, detail }];
}

export function pointsOutside(table: Table, cycle: Cycle): Found {
  const outside = table.points.filter(([seconds]) => seconds < 0 || toMicros(seconds) > CYCLE_LENGTHS[cycle]);
  if (outside.length === 0) return [];
  const [noun, longer] = [CYCLE_NOUNS[cycle], cycleHolding(table)];
  return [
    {
      code: 'points-outside',
      severity: 'warning',
      count: 1,
      title: `The curve has ${plural(outside.length, 'point')} outside the ${noun}, from ${durationInWords(toMicros(outside[0][0]))} on`,
      detail: `It starts again each ${noun}, and never gets there.`,
      fixes: longer ? [setting(`Repeat ${longer}`, { repeats: longer })] : [],
    },
  ];
}
