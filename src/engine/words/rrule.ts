import { withDaysOf } from '../repeat/rrule/days';
import type { Frequency, RRule } from '../repeat/rrule/parse';
import { picksWithinDay } from '../repeat/rrule/times';
import { capitalise, groupDigits, listWords, plural } from '../support/text';
import { dayOf, type Wall } from '../time/units';
import { ruleTimesInWords, runsInWords } from './rruleTimes';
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

export function nthInWords(nth: number): string {
  const fromStart = FIRST_FEW[Math.abs(nth) - 1] ?? ordinal(Math.abs(nth));
  return nth > 0 ? fromStart : nth === -1 ? 'last' : `${fromStart}-last`;
}

/** "first, third and last". Those counted from the start come first. */
export function nthList(numbers: readonly number[], joint = 'and'): string {
  const ordered = [...numbers.filter((nth) => nth > 0), ...numbers.filter((nth) => nth < 0)];
  return listWords(ordered.map(nthInWords), joint);
}

/** "1st, 8th to 14th and last". */
function dateList(numbers: readonly number[], joint = 'and'): string {
  const fromStart = runsInWords(
    numbers.filter((nth) => nth > 0),
    ordinal,
  );
  return listWords([...fromStart, ...numbers.filter((nth) => nth < 0).map(nthInWords)], joint);
}

function weekdayList({ frequency, weekdays = [], months }: RRule, isEach: boolean): string {
  const plain = weekdays.filter(({ nth }) => nth === 0).map(({ weekday }) => weekday);
  if (plain.length > 2 && plain.length === weekdays.length) return weekdaysInWords(plain).replace('Every', 'every');
  const ofYear = frequency === 'YEARLY' && !months ? ' of the year' : '';
  const fromMonday = plain.toSorted((a, b) => (a || 7) - (b || 7));
  return listWords([
    ...weekdays
      .filter(({ nth }) => nth !== 0)
      .map(({ weekday, nth }) => `the ${nthInWords(nth)} ${WEEKDAY_NAMES[weekday]}${ofYear}`),
    ...fromMonday.map((weekday) => WEEKDAY_NAMES[weekday] + (isEach ? 's' : '')),
  ]);
}

function monthDaysInWords(days: readonly number[], joint: string): string {
  const isLastFew = days.length > 2 && days[0] === -days.length && days.at(-1) === -1;
  if (isLastFew) return `${joint === 'or' ? 'one of ' : ''}the last ${days.length} days`;
  return `the ${dateList(days, joint)}${days[0] < 0 ? ' day' : ''}`;
}

function daysInWords(rule: RRule): string[] {
  const { frequency, weekdays, monthDays, yearDays, weeks, months } = rule;
  const hasDates = Boolean(monthDays ?? yearDays);
  const isAnyDay = weekdays?.filter(({ nth }) => nth === 0).length === 7 && (hasDates || picksWithinDay(rule));
  const parts = weekdays && !isAnyDay ? [weekdayList(rule, frequency !== 'WEEKLY' && !hasDates && !weeks)] : [];
  // The first part lists the days. Each later one is a condition, which a day meets in just one way.
  const joint = (): string => (parts.length > 0 ? 'or' : 'and');
  const inMonths =
    months?.length === 12 ? 'every month' : months && listWords(runsInWords(months, (month) => MONTH_NAMES[month - 1]));
  const ofMonths = inMonths ? ` of ${inMonths}` : frequency === 'MONTHLY' ? '' : ' of a month';
  if (monthDays) parts.push(monthDaysInWords(monthDays, joint()) + ofMonths);
  if (yearDays) parts.push(`the ${dateList(yearDays, joint())} day of the year`);
  const [days, ...conditions] = parts;
  return [
    days ? `on ${days}` : '',
    conditions.length > 0 ? `if it is ${conditions.join(' and also ')}` : '',
    weeks ? `in the ${dateList(weeks)} week` : '',
    inMonths && !monthDays ? `in ${inMonths}` : '',
  ];
}

/** "Every month on the last Friday at 08:00, 10 times". */
export function rruleInWords(written: RRule, trigger: Wall, wording?: Wording): string {
  const rule = withDaysOf(dayOf(trigger), written);
  const { frequency, interval, positions, count, until } = rule;
  const period = PERIODS[frequency];
  const days = daysInWords(rule).filter(Boolean).join(' ');
  // "Every day on Mondays" would take back what it had just said.
  const every =
    period === 'day' && interval === 1 && days.startsWith('on ')
      ? ''
      : `every ${interval === 1 ? period : plural(interval, period)}`;
  const parts = [capitalise(`${every} ${days}`.trim()) + ruleTimesInWords(rule, trigger, wording)];
  if (positions) parts.push(`only the ${nthList(positions)} of these in each ${period}`);
  if (count !== undefined) parts.push(count === 1 ? 'once' : `${groupDigits(count)} times`);
  if (until)
    parts.push(
      `until ${dayInWords(dayOf(until.wall))}${until.isUtc ? `, ${timeInWords(until.wall, wording)} UTC` : ''}`,
    );
  return parts.join(', ');
}
