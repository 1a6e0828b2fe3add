// The plain editor changes single parts of the rule's text, so the parts that it has no control for stay as typed.
import { WEEKDAY_CODES, type Frequency, type RRule } from '../../repeat/rrule/parse';
import { toDate, weekdayOf } from '../../time/calendar';
import type { Day } from '../../time/units';

/** Values by part name; `undefined` removes a part. */
export type Parts = Record<string, string | number | undefined>;

/** How a monthly or yearly rule picks its days. */
export type DayMode = 'trigger' | 'date' | 'weekday' | 'workday' | 'other';

const NO_DAYS: Parts = {
  BYDAY: undefined,
  BYMONTHDAY: undefined,
  BYYEARDAY: undefined,
  BYWEEKNO: undefined,
  BYSETPOS: undefined,
};
const MONDAY_TO_FRIDAY = [1, 2, 3, 4, 5];

export function withParts(text: string, changed: Parts): string {
  const written = text
    .replace(/\s+/g, '')
    .replace(/^RRULE:/i, '')
    .split(';')
    .filter(Boolean);
  const parts = new Map(written.map((part) => [part.split('=')[0].toUpperCase(), part]));
  for (const [name, value] of Object.entries(changed)) {
    if (value === undefined || value === '') parts.delete(name);
    else parts.set(name, `${name}=${value}`);
  }
  return [...parts.values()].join(';');
}

export function weekdayCodes(weekdays: readonly number[]): string {
  return weekdays.map((weekday) => WEEKDAY_CODES[weekday]).join(',');
}

export function isByMonth(frequency: Frequency): boolean {
  return frequency === 'MONTHLY' || frequency === 'YEARLY';
}

/** Drops the parts that the new frequency does not allow, or would read in another way. */
export function partsForFrequency(rule: RRule, frequency: Frequency): Parts {
  const keepsDays = isByMonth(frequency)
    ? isByMonth(rule.frequency) && dayModeOf(rule) !== 'other'
    : !isByMonth(rule.frequency) && !rule.monthDays && !rule.yearDays;
  return { FREQ: frequency, ...(!keepsDays && NO_DAYS) };
}

export function dayModeOf({ weekdays, monthDays, yearDays, weeks, positions }: RRule): DayMode {
  if (yearDays || weeks || (weekdays && monthDays)) return 'other';
  const isNth = (nth: number): boolean => nth !== 0 && nth >= -2 && nth <= 5;
  if (positions) {
    const isWeek =
      weekdays
        ?.map(({ weekday, nth }) => (nth ? -1 : weekday))
        .sort()
        .join() === MONDAY_TO_FRIDAY.join();
    return isWeek && positions.length === 1 && isNth(positions[0]) ? 'workday' : 'other';
  }
  if (weekdays) return weekdays.length === 1 && isNth(weekdays[0].nth) ? 'weekday' : 'other';
  return monthDays ? 'date' : 'trigger';
}

/** Each mode starts from the first trigger's day. */
export function partsForDayMode(rule: RRule, mode: DayMode, trigger: Day): Parts {
  const { month, day } = toDate(trigger);
  const days: Record<DayMode, Parts> = {
    trigger: {},
    other: {},
    date: { BYMONTHDAY: day },
    weekday: { BYDAY: (day > 28 ? -1 : Math.ceil(day / 7)) + WEEKDAY_CODES[weekdayOf(trigger)] },
    workday: { BYDAY: weekdayCodes(MONDAY_TO_FRIDAY), BYSETPOS: -1 },
  };
  // Without a month, a yearly rule would count through the whole year.
  const months = rule.frequency === 'YEARLY' && !rule.months && mode !== 'trigger' ? { BYMONTH: month } : {};
  return { ...NO_DAYS, ...months, ...days[mode] };
}
