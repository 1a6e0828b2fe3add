import { sortedSet } from '../../support/sorted';
import { firstDayOfMonth, monthIndexOf, toDate, weekdayOf } from '../../time/calendar';
import { DAY, dayOf, END_DAY, type Day, type Wall } from '../../time/units';
import type { MonthEndRule, ShortMonth, WallRule } from './wallRule';

/** Days that are each computed from the first, never from the one before. */
export type DaySeries = Pick<WallRule, 'days' | 'shortMonths'>;

export function everyDays(first: Day, step: number): DaySeries {
  return {
    days(from, to) {
      const start = from > first ? first + Math.ceil((from - first) / step) * step : first;
      const days: Day[] = [];
      days.length = Math.max(0, Math.ceil((to - start) / step));
      for (let i = 0; i < days.length; i++) days[i] = start + i * step;
      return days;
    },
  };
}

export function onWeekdays(weekdays: readonly number[]): DaySeries {
  return {
    days(from, to) {
      const days: Day[] = [];
      for (let day = from; day < Math.min(to, from + 7); day++) if (weekdays.includes(weekdayOf(day))) days.push(day);
      const perWeek = days.length;
      const wholeWeeks = Math.floor((to - from) / 7);
      days.length = perWeek * wholeWeeks + days.filter((day) => day + 7 * wholeWeeks < to).length;
      for (let i = perWeek; i < days.length; i++) days[i] = days[i - perWeek] + 7;
      return days;
    },
  };
}

/** Every `step` months from the month of `first`, on the day `wanted`. */
export function everyMonths(first: Day, step: number, rule: MonthEndRule, wanted = toDate(first).day): DaySeries {
  const firstMonth = monthIndexOf(first);

  function walk(from: Day, to: Day, shortMonths?: ShortMonth[]): Day[] {
    const days: Day[] = [];
    // From the month before, whose day may overflow into the range.
    const skipped = Math.max(0, Math.ceil((monthIndexOf(from) - 1 - firstMonth) / step));
    for (let month = firstMonth + skipped * step, last = monthIndexOf(to); month <= last; month += step) {
      const nominal = firstDayOfMonth(month) + wanted - 1;
      const lastDay = firstDayOfMonth(month + 1) - 1;
      const day = nominal <= lastDay || rule === 'overflow' ? nominal : rule === 'clamp' ? lastDay : undefined;
      if (day !== undefined && day >= from && day < to) days.push(day);
      if (nominal > lastDay && lastDay >= from && lastDay < to)
        shortMonths?.push({ lastDay, wanted, rule, instead: day });
    }
    return days;
  }

  return {
    days: (from, to) => walk(from, to),
    shortMonths(from, to) {
      const found: ShortMonth[] = [];
      if (wanted > 28) walk(from, to, found);
      return found;
    },
  };
}

/** The trigger's time of day, on the days of any of the series from the trigger's own on. */
export function atTimeOf(trigger: Wall, series: readonly DaySeries[]): WallRule {
  const firstDay = dayOf(trigger);
  const times = [trigger - firstDay * DAY];
  return {
    firstDay,
    perDay: 1,
    onlyTime: times[0],
    timesOn: () => times,
    days(from, to) {
      const [start, end] = [Math.max(from, firstDay), Math.min(to, END_DAY)];
      if (start >= end) return [];
      return series.length === 1
        ? series[0].days(start, end)
        : sortedSet(series.flatMap((one) => one.days(start, end)));
    },
    shortMonths(from, to) {
      const found = from < to ? series.flatMap((one) => one.shortMonths?.(from, Math.min(to, END_DAY)) ?? []) : [];
      return [...new Map(found.map((month) => [month.lastDay, month])).values()].sort((a, b) => a.lastDay - b.lastDay);
    },
  };
}
