// Outlook, Google and Apple agree only on plain rules: daily or rarer, with one time, and one day in a month or year.
import { WEEKDAY_CODES, type RRule } from '../../../engine/repeat/rrule/parse';
import { daysInMonth, toDate } from '../../../engine/time/calendar';
import { mod, type Day } from '../../../engine/time/units';

/** The largest that Outlook takes. */
const LARGEST_INTERVALS = { DAILY: 999, WEEKLY: 99, MONTHLY: 99, YEARLY: 8 };
const COMMON_YEAR = 2001;

export function every(frequency: keyof typeof LARGEST_INTERVALS, interval: number, ...parts: string[]): string[] {
  if (interval > LARGEST_INTERVALS[frequency]) return [];
  return [[`FREQ=${frequency}`, interval > 1 && `INTERVAL=${interval}`, ...parts].filter(Boolean).join(';')];
}

export function byDay(weekdays: readonly number[], daysLater = 0): string {
  return `BYDAY=${WEEKDAY_CODES.filter((_, weekday) => weekdays.includes(mod(weekday - daysLater, 7))).join(',')}`;
}

function isPlainPlace(nth: number): boolean {
  return nth === -1 || (nth >= 1 && nth <= 4);
}

function weekdaysOf({ weekdays = [] }: RRule): number[] {
  return weekdays.filter(({ nth }) => nth === 0).map(({ weekday }) => weekday);
}

function numberedWeekdays({ weekdays = [] }: RRule): string[] {
  return weekdays
    .filter(({ nth }) => isPlainPlace(nth))
    .map(({ nth, weekday }) => `BYDAY=${nth}${WEEKDAY_CODES[weekday]}`);
}

function monthlyRules(rule: RRule, interval: number): string[] {
  const days = rule.monthDays?.filter((day) => day >= -1).map((day) => `BYMONTHDAY=${day}`);
  return (days ?? (rule.weekdays ? numberedWeekdays(rule) : [''])).flatMap((day) => every('MONTHLY', interval, day));
}

function yearlyRules(rule: RRule, interval: number, firstDay: Day): string[] {
  const first = toDate(firstDay);
  // Without BYMONTH, a numbered weekday is counted over the year.
  if (rule.weekdays && !rule.months) return [];
  return (rule.months ?? [first.month]).flatMap((month) => {
    // Several readers move a day that the month lacks into the next.
    const length = daysInMonth(COMMON_YEAR, month);
    const dates = (rule.monthDays ?? [first.day])
      .map((day) => (day < 0 && month !== 2 ? length + 1 + day : day))
      .filter((day) => day >= 1 && day <= length);
    const days = rule.weekdays ? numberedWeekdays(rule) : dates.map((day) => `BYMONTHDAY=${day}`);
    return days.flatMap((day) => every('YEARLY', interval, `BYMONTH=${month}`, day));
  });
}

function pickingRules(rule: RRule, positions: readonly number[]): string[] {
  const weekdays = weekdaysOf(rule);
  const picksWeekday = weekdays.length === rule.weekdays?.length && !rule.hours && !rule.minutes && !rule.seconds;
  if (rule.frequency !== 'MONTHLY' || rule.interval > 1 || !picksWeekday) return [];
  return positions.filter(isPlainPlace).flatMap((nth) => every('MONTHLY', 1, byDay(weekdays), `BYSETPOS=${nth}`));
}

/** Plain rules for the days of a rule that is daily or rarer. They may give too many days, or too few. */
export function plainRules(rule: RRule, firstDay: Day): string[] {
  const { frequency, interval, weekStart, weekdays, monthDays, months, positions } = rule;
  if (rule.weeks || rule.yearDays || (weekdays && monthDays)) return [];
  if (positions) return pickingRules(rule, positions);
  const eachWeek = weekdaysOf(rule).length > 0 ? [byDay(weekdaysOf(rule))] : [];
  if (frequency === 'WEEKLY') {
    // Readers differ on the day that starts a week, unless it is given.
    const start = weekdays && interval > 1 ? `WKST=${WEEKDAY_CODES[weekStart]}` : '';
    return every('WEEKLY', interval, ...eachWeek, start);
  }
  if (frequency === 'DAILY' && !monthDays)
    return weekdays && interval === 1 ? every('WEEKLY', 1, ...eachWeek) : every('DAILY', interval);
  const weekly = interval === 1 ? eachWeek.flatMap((days) => every('WEEKLY', 1, days)) : [];
  if (frequency === 'YEARLY' || (months && interval === 1))
    return [...weekly, ...yearlyRules(rule, interval, firstDay)];
  return [...weekly, ...monthlyRules(rule, frequency === 'DAILY' ? 1 : interval)];
}
