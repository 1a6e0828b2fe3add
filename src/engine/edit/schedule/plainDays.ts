// The days of a week or a month as plain choices, and the repetitions that stand for them.
import { isRecord, keywordIn } from '../../design/readKeys';
import { REPETITION_NAMES, type Repetition } from '../../repeat/repetition';
import { parseRRule, type Frequency, type RRule } from '../../repeat/rrule/parse';
import { attempt } from '../../support/attempt';
import { daysInMonth, toDate, toDay, weekdayOf } from '../../time/calendar';
import { DAY, dayOf, mod, type Day, type Wall } from '../../time/units';
import type { WorkCalendar } from '../../time/workdays';
import { asNthWorkday } from './restate';
import { dayModeOf, partsForDayMode, weekdayCodes, withParts } from './rruleText';

export type MonthChoice = 'date' | 'dates' | 'first' | 'last' | 'weekday' | 'workday';

const MONTHLY = 'FREQ=MONTHLY';

/** The stored rule, if it has this frequency and says nothing but its days. */
export function plainRuleOf(stored: unknown, frequency: Frequency): RRule | undefined {
  if (!isRecord(stored) || typeof stored.rrule !== 'string') return undefined;
  const text = stored.rrule;
  const rule = attempt(() => parseRRule(text));
  const rest = withParts(text, { FREQ: undefined, BYDAY: undefined, BYMONTHDAY: undefined });
  return rule?.frequency === frequency && rest === '' ? rule : undefined;
}

/** Undefined if the stored repetition is more than some days of every week. */
export function weeklyDaysOf(stored: unknown, trigger: Day): number[] | undefined {
  const rule = plainRuleOf(stored, 'WEEKLY');
  if (!rule && keywordIn(stored, REPETITION_NAMES) !== 'weekly') return undefined;
  return rule?.weekdays?.map(({ weekday }) => weekday) ?? [weekdayOf(trigger)];
}

export function weeklyOn(weekdays: readonly number[], trigger: Day): Repetition {
  if (weekdays.length === 1 && weekdays[0] === weekdayOf(trigger)) return 'weekly';
  const fromMonday = weekdays.toSorted((a, b) => mod(a - 1, 7) - mod(b - 1, 7));
  return { rrule: `FREQ=WEEKLY;BYDAY=${weekdayCodes(fromMonday)}` };
}

/** Undefined if no plain choice says the stored repetition. */
export function monthChoiceOf(stored: unknown): MonthChoice | undefined {
  const name = keywordIn(stored, REPETITION_NAMES);
  if (name === 'monthly') return 'date';
  if (name?.endsWith('Month')) return name.startsWith('first') ? 'first' : 'last';
  if (isRecord(stored) && 'workday' in stored) return stored.of === 'month' ? 'workday' : undefined;
  const rule = plainRuleOf(stored, 'MONTHLY');
  const mode = rule && dayModeOf(rule);
  return mode === 'date' ? 'dates' : mode === 'weekday' ? mode : undefined;
}

/** Each choice starts from the first trigger's day. */
export function monthlyBy(choice: MonthChoice, trigger: Wall, calendar: WorkCalendar): Repetition {
  const ruleBy = (mode: 'date' | 'weekday'): Repetition => ({
    rrule: withParts(MONTHLY, partsForDayMode(parseRRule(MONTHLY), mode, dayOf(trigger))),
  });
  const repetitions: Record<MonthChoice, Repetition> = {
    date: 'monthly',
    dates: ruleBy('date'),
    first: 'firstDayInMonth',
    last: 'lastDayInMonth',
    weekday: ruleBy('weekday'),
    workday: asNthWorkday('monthly', trigger, calendar),
  };
  return repetitions[choice];
}

/** The same time on another day of the month, or of the next month if this one is too short. */
export function onDayOfMonth(trigger: Wall, day: number): Wall {
  const { year, month } = toDate(dayOf(trigger));
  return toDay(year, day > daysInMonth(year, month) ? month + 1 : month, day) * DAY + mod(trigger, DAY);
}
