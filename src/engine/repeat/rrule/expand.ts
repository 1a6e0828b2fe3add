import { lastAtOrBefore, lowerBound } from '../../support/sorted';
import { firstDayOfMonth, monthIndexOf, toDate, toDay } from '../../time/calendar';
import { DAY, dayOf, END_DAY, type Day, type Micros, type Wall } from '../../time/units';
import { everyMonths } from '../wall/daySeries';
import type { ShortMonth, WallRule } from '../wall/wallRule';
import { matchingDays, startOfWeek, startOfWeekYear, weekYearOf, withDaysOf } from './days';
import type { RRule } from './parse';
import { pickedIndexes, picksWithinDay, ruleTimes, type RuleTimes } from './times';
import { cachedTimes } from './timesCache';

type Occurrences = Pick<WallRule, 'days' | 'timesOn'>;

/** Numbers the days, weeks, months or years that INTERVAL counts and BYSETPOS picks from. */
interface Periods {
  of(day: Day): number;
  start(period: number): Day;
}

function periodsOf({ frequency, weekStart, weeks }: RRule): Periods {
  if (frequency === 'WEEKLY') {
    const origin = startOfWeek(0, weekStart);
    return { of: (day) => Math.floor((day - origin) / 7), start: (week) => origin + 7 * week };
  }
  if (frequency === 'MONTHLY') return { of: monthIndexOf, start: firstDayOfMonth };
  if (weeks) return { of: (day) => weekYearOf(day, weekStart), start: (year) => startOfWeekYear(year, weekStart) };
  if (frequency === 'YEARLY') return { of: (day) => toDate(day).year, start: (year) => toDay(year, 1, 1) };
  return { of: (day) => day, start: (day) => day };
}

/** The rule's occurrences with no first and no last. */
function unbounded(rule: RRule, firstDay: Day, times: RuleTimes): Occurrences {
  const periods = periodsOf(rule);
  // Week 1 or 53 may reach into a neighbouring year. A first day there counts for that year only if the rule matches it.
  const isOutsideWeeks = rule.weeks !== undefined && matchingDays(rule, firstDay, firstDay + 1).length === 0;
  const firstPeriod = isOutsideWeeks ? toDate(firstDay).year : periods.of(firstDay);
  const step = picksWithinDay(rule) && rule.frequency !== 'DAILY' ? 1 : rule.interval;

  function days(from: Day, to: Day): Day[] {
    let found = matchingDays(rule, from, to);
    if (step > 1) found = found.filter((day) => (periods.of(day) - firstPeriod) % step === 0);
    return times.varies ? found.filter((day) => times.on(day).length > 0) : found;
  }

  const { positions } = rule;
  if (!positions || picksWithinDay(rule)) return { days, timesOn: times.on };

  const { perDay } = times;
  const picksBySize: number[][] = [];
  const picksAmong = (count: number): number[] => (picksBySize[count] ??= pickedIndexes(positions, count * perDay));
  return {
    days(from, to) {
      const candidates = days(periods.start(periods.of(from)), periods.start(periods.of(to - 1) + 1));
      const picked: Day[] = [];
      for (let first = 0, end = 0; first < candidates.length; first = end) {
        const nextPeriod = periods.start(periods.of(candidates[first]) + 1);
        while (end < candidates.length && candidates[end] < nextPeriod) end++;
        for (const index of picksAmong(end - first)) {
          const day = candidates[first + Math.floor(index / perDay)];
          if (day >= from && day < to && day !== picked.at(-1)) picked.push(day);
        }
      }
      return picked;
    },
    timesOn(day) {
      if (perDay === 1) return times.on(day);
      const candidates = days(periods.start(periods.of(day)), periods.start(periods.of(day) + 1));
      return picksAmong(candidates.length)
        .filter((index) => candidates[Math.floor(index / perDay)] === day)
        .map((index) => times.on(day)[index % perDay]);
    },
  };
}

/** Keeps the occurrences from `first` to the wall time that `lastBefore` gives, both inclusive. */
export function between(all: Occurrences, first: Wall, lastBefore: (day: Day) => Wall): Occurrences {
  const firstDay = dayOf(first);
  let lastDay = Infinity;
  let last = Infinity;
  const cutTimes = cachedTimes((day) => {
    const times = all.timesOn(day);
    return times.slice(lowerBound(times, first - day * DAY), lastAtOrBefore(times, last - day * DAY) + 1);
  });
  const timesOn = (day: Day): readonly Micros[] =>
    day === firstDay || day === lastDay ? cutTimes(day) : all.timesOn(day);

  return {
    timesOn,
    days(from, to) {
      last = lastBefore(Math.min(to, END_DAY));
      lastDay = dayOf(last);
      const [start, end] = [Math.max(from, firstDay), Math.min(to, lastDay + 1, END_DAY)];
      const days = start < end ? all.days(start, end) : [];
      if (days.length > 0 && timesOn(days[days.length - 1]).length === 0) days.pop();
      if (days.length > 0 && timesOn(days[0]).length === 0) days.shift();
      return days;
    },
  };
}

/** Finds the last of `count` occurrences, counting only as far as anyone has asked. Infinity while it is not reached. */
function lastOfCount(open: Occurrences, firstDay: Day, count: number): (day: Day) => Wall {
  let countedTo = firstDay;
  let left = count;
  let last = Infinity;
  return (to) => {
    for (let length = 512; last === Infinity && countedTo < to; countedTo += length, length *= 2) {
      for (const day of open.days(countedTo, countedTo + length)) {
        const times = open.timesOn(day);
        if (left <= times.length) return (last = day * DAY + times[left - 1]);
        left -= times.length;
      }
    }
    return last;
  };
}

/** The months that a rule such as FREQ=MONTHLY from the 31st passes over. */
function skippedMonths(rule: RRule, firstDay: Day, from: Day, to: Day): ShortMonth[] {
  const { frequency, monthDays, months, interval } = rule;
  const isByDate = monthDays?.length === 1 && !rule.weekdays && !rule.yearDays && !rule.weeks && !rule.positions;
  if (!isByDate || (frequency !== 'MONTHLY' && frequency !== 'YEARLY') || from >= to) return [];
  const series = everyMonths(firstDay, frequency === 'MONTHLY' ? interval : 1, 'skip', monthDays[0]);
  return series.shortMonths!(from, to).filter(({ lastDay }) => {
    const { year, month } = toDate(lastDay);
    return (
      (months?.includes(month) ?? true) && (frequency === 'MONTHLY' || (year - toDate(firstDay).year) % interval === 0)
    );
  });
}

/** The wall times of a rule from `trigger`. An UNTIL in UTC is an instant, and so is left to the caller. */
export function expandRRule(written: RRule, trigger: Wall): WallRule {
  const firstDay = dayOf(trigger);
  const rule = withDaysOf(firstDay, written);
  const times = ruleTimes(rule, trigger);
  const all = unbounded(rule, firstDay, times);
  const until = rule.until && !rule.until.isUtc ? rule.until.wall : Infinity;
  const open = between(all, trigger, () => until);
  const lastBefore = rule.count === undefined ? () => until : lastOfCount(open, firstDay, rule.count);
  const { days, timesOn } = rule.count === undefined ? open : between(all, trigger, lastBefore);
  return {
    days,
    timesOn,
    firstDay,
    onlyTime: times.perDay === 1 && !times.varies ? times.on(firstDay)[0] : undefined,
    perDay: Math.max(1, times.perDay),
    shortMonths(from, to) {
      const end = Math.min(to, END_DAY);
      return skippedMonths(rule, firstDay, from, Math.min(end, dayOf(lastBefore(end))));
    },
  };
}
