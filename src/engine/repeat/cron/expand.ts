import { sortedSet } from '../../support/sorted';
import { firstDayOfMonth, monthIndexOf, toDate, toDay, weekdayOf } from '../../time/calendar';
import { dayOf, END_DAY, HOUR, MINUTE, toMicros, type Day, type Micros, type Wall } from '../../time/units';
import { matchingDays } from '../rrule/days';
import { between } from '../rrule/expand';
import type { RRule } from '../rrule/parse';
import { cachedTimes } from '../rrule/timesCache';
import { everyMonths } from '../wall/daySeries';
import type { ShortMonth, WallRule } from '../wall/wallRule';
import type { Cron, CronDays, CronFields, CronTimes } from './cron';

export function timeCount({ hours, minutes, seconds }: CronTimes): number {
  return hours.length * minutes.length * seconds.length;
}

/** A backward range leaves one so, and then nothing matches. */
export function hasEmptyField(cron: CronFields): boolean {
  return timeCount(cron) === 0 || [cron.months, cron.monthDays, cron.weekdays].some((list) => list?.length === 0);
}

/** The times since midnight, in order. */
export function cronTimes({ hours, minutes, seconds }: CronTimes): Micros[] {
  const times: Micros[] = [];
  const inMinute = seconds.map(toMicros);
  for (const hour of hours)
    for (const minute of minutes) for (const rest of inMinute) times.push(hour * HOUR + minute * MINUTE + rest);
  return times;
}

function monthly({ months, monthDays, weekdays }: CronDays): RRule {
  return { frequency: 'MONTHLY', interval: 1, weekStart: 1, months, monthDays, weekdays };
}

/** Monday to Friday stay. The others go to the nearest of those that is in the same month. */
function nearestWeekday(day: Day): Day {
  const weekday = weekdayOf(day);
  if (weekday > 0 && weekday < 6) return day;
  const step = weekday === 0 ? 1 : -1;
  return monthIndexOf(day + step) === monthIndexOf(day) ? day + step : day - 2 * step;
}

function daysInAnyYear({ months, monthDays, nearWeekdays, weekdays, isEither }: CronDays, from: Day, to: Day): Day[] {
  const matching = (parts: CronDays): Day[] => matchingDays(monthly({ months, ...parts }), from, to);
  if (isEither) return matchingDays(monthly({ months, monthDays }), from, to, monthly({ months, weekdays }));
  if (!nearWeekdays) return matching({ monthDays, weekdays });
  const allowed = new Set(matching({ weekdays }));
  const near = matchingDays(monthly({ months, monthDays: nearWeekdays }), from - 2, to + 2).map(nearestWeekday);
  return sortedSet(matching({ monthDays: monthDays ?? [] }).concat(near)).filter((day) => allowed.has(day));
}

function cronDays(cron: CronDays, from: Day, to: Day): Day[] {
  if (!cron.years) return daysInAnyYear(cron, from, to);
  return cron.years.flatMap((year) => {
    const [start, end] = [Math.max(from, toDay(year, 1, 1)), Math.min(to, toDay(year + 1, 1, 1))];
    return start < end ? daysInAnyYear(cron, start, end) : [];
  });
}

/** The months that an expression with one date, such as the 31st, passes over. */
function skippedMonths(cron: CronDays, firstDay: Day, from: Day, to: Day): ShortMonth[] {
  const dates = [...(cron.monthDays ?? []), ...(cron.nearWeekdays ?? [])];
  if (dates.length !== 1 || cron.weekdays || from >= to) return [];
  const series = everyMonths(firstDayOfMonth(monthIndexOf(firstDay)), 1, 'skip', dates[0]);
  return series.shortMonths!(from, to).filter(({ lastDay }) => {
    const { year, month } = toDate(lastDay);
    return (cron.months?.includes(month) ?? true) && (cron.years?.includes(year) ?? true);
  });
}

/** Every matching wall time from `trigger` on. */
export function expandCron(cron: Cron, trigger: Wall): WallRule {
  const firstDay = dayOf(trigger);
  const perDay = timeCount(cron);
  const times = cachedTimes(() => cronTimes(cron));
  const all = { days: (from: Day, to: Day) => (perDay > 0 ? cronDays(cron, from, to) : []), timesOn: () => times(0) };
  const { days, timesOn } = between(all, trigger, () => Infinity);
  return {
    days,
    timesOn,
    firstDay,
    onlyTime: perDay === 1 ? times(0)[0] : undefined,
    perDay: Math.max(1, perDay),
    shortMonths: (from, to) => (perDay > 0 ? skippedMonths(cron, firstDay, from, Math.min(to, END_DAY)) : []),
  };
}
