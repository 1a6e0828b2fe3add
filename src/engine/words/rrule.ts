import { withDaysOf } from '../repeat/rrule/days';
import type { Frequency, RRule, RuleWeekday } from '../repeat/rrule/parse';
import { ruleTimes } from '../repeat/rrule/times';
import { groupDigits, listWords, plural } from '../support/text';
import { DAY, dayOf, mod, type Wall } from '../time/units';
import { dayInWords, MONTH_NAMES, ordinal, timeInWords, WEEKDAY_NAMES, weekdaysInWords, type Wording } from './time';

const PERIODS: Record<Frequency, string> = {
  SECONDLY: 'second',
  MINUTELY: 'minute',
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};
const FIRST_FEW = ['first', 'second', 'third', 'fourth', 'fifth'];
const MOST_TIMES_LISTED = 4;

export function nthInWords(nth: number): string {
  const fromStart = FIRST_FEW[Math.abs(nth) - 1] ?? ordinal(Math.abs(nth));
  return nth > 0 ? fromStart : nth === -1 ? 'last' : `${fromStart}-last`;
}

/** Those counted from the start come first. */
export function nthList(numbers: readonly number[], joint = 'and', fromStart = nthInWords): string {
  const ordered = [...numbers.filter((nth) => nth > 0), ...numbers.filter((nth) => nth < 0)];
  return listWords(
    ordered.map((nth) => (nth > 0 ? fromStart(nth) : nthInWords(nth))),
    joint,
  );
}

function weekdayList(weekdays: readonly RuleWeekday[]): string {
  if (weekdays.length > 2 && weekdays.every(({ nth }) => nth === 0))
    return weekdaysInWords(weekdays.map(({ weekday }) => weekday));
  return listWords(
    weekdays.map(({ weekday, nth }) => (nth === 0 ? '' : `the ${nthInWords(nth)} `) + WEEKDAY_NAMES[weekday]),
  );
}

function daysInWords({ weekdays, monthDays, yearDays, weeks, months }: RRule): string[] {
  const parts: string[] = [];
  if (weekdays) parts.push(weekdayList(weekdays).replace('Every day', 'any day'));
  if (monthDays) parts.push(`the ${nthList(monthDays, 'and', ordinal)}${monthDays[0] < 0 ? ' day' : ''}`);
  if (yearDays) parts.push(`the ${nthList(yearDays, 'and', ordinal)} day of the year`);
  return [
    parts.length > 0 ? `on ${parts.join(' if it is ')}` : '',
    weeks ? `in the ${nthList(weeks, 'and', ordinal)} week` : '',
    months ? `in ${listWords(months.map((month) => MONTH_NAMES[month - 1]))}` : '',
  ];
}

function timesInWords(rule: RRule, trigger: Wall, wording?: Wording): string {
  const isDaily = !['HOURLY', 'MINUTELY', 'SECONDLY'].includes(rule.frequency);
  const times = isDaily ? ruleTimes({ ...rule, positions: undefined }, trigger).on(dayOf(trigger)) : [];
  if (times.length > 0 && times.length <= MOST_TIMES_LISTED)
    return `at ${listWords(times.map((time) => timeInWords(time, wording)))}`;
  const lists = Object.entries({ hour: rule.hours, minute: rule.minutes, second: rule.seconds });
  const limits = lists.flatMap(([unit, values]) =>
    values ? `${unit}${values.length > 1 ? 's' : ''} ${listWords(values.map(String))}` : [],
  );
  return limits.length > 0
    ? `at ${limits.join(', ')}`
    : `by the wall clock from ${timeInWords(mod(trigger, DAY), wording)}`;
}

/** "Every month on the last Friday at 08:00, 10 times". */
export function rruleInWords(written: RRule, trigger: Wall, wording?: Wording): string {
  const rule = withDaysOf(dayOf(trigger), written);
  const { frequency, interval, positions, count, until } = rule;
  const period = PERIODS[frequency];
  const main = [
    `Every ${interval === 1 ? period : plural(interval, period)}`,
    ...daysInWords(rule),
    timesInWords(rule, trigger, wording),
  ];
  const parts = [main.filter(Boolean).join(' ')];
  if (positions) parts.push(`only the ${nthList(positions)} of these in each ${period}`);
  if (count !== undefined) parts.push(count === 1 ? 'once' : `${groupDigits(count)} times`);
  if (until)
    parts.push(
      `until ${dayInWords(dayOf(until.wall))}${until.isUtc ? `, ${timeInWords(until.wall, wording)} UTC` : ''}`,
    );
  return parts.join(', ');
}
