import { sortedSet } from '../support/sorted';
import { firstDayOfMonth, monthIndexOf } from '../time/calendar';
import type { Day } from '../time/units';
import type { WorkCalendar } from '../time/workdays';
import { pickedIndexes } from './rrule/times';
import { onWeekdays, type DaySeries } from './wall/daySeries';

export const WORKDAY_PERIODS = ['week', 'month', 'quarter', 'year'] as const;
export type WorkdayPeriod = (typeof WORKDAY_PERIODS)[number];

interface Periods {
  of(day: Day): number;
  start(period: number): Day;
}

const A_MONDAY: Day = 4;

function ofMonths(months: number): Periods {
  return { of: (day) => Math.floor(monthIndexOf(day) / months), start: (period) => firstDayOfMonth(period * months) };
}

export const PERIODS: Record<WorkdayPeriod, Periods> = {
  week: { of: (day) => Math.floor((day - A_MONDAY) / 7), start: (week) => A_MONDAY + 7 * week },
  month: ofMonths(1),
  quarter: ofMonths(3),
  year: ofMonths(12),
};

/** The workdays with the holidays still among them, so that a holiday can be shown as what dropped a trigger. */
export function workdaysAndHolidays({ weekdays, extraWorkdays }: WorkCalendar): DaySeries {
  const usual = onWeekdays(weekdays);
  if (extraWorkdays.isEmpty) return usual;
  return {
    days(from, to) {
      const days = usual.days(from, to);
      const usualCount = days.length;
      for (const [first, end] of extraWorkdays.runs(from, to)) for (let day = first; day < end; day++) days.push(day);
      return days.length > usualCount ? sortedSet(days) : days;
    },
  };
}

/** The first workday on or after `first`, and every `step`th from there. */
export function everyWorkdays(first: Day, step: number, calendar: WorkCalendar): DaySeries {
  return {
    days(from, to) {
      const [origin, end] = [calendar.numberOf(first), calendar.numberOf(to)];
      const passed = Math.max(0, Math.ceil((calendar.numberOf(from) - origin) / step));
      const days: Day[] = [];
      for (let number = origin + passed * step; number < end; number += step) days.push(calendar.numbered(number));
      return days;
    },
  };
}

/** The workdays at these places in each period. Negative places count from its end. */
export function nthWorkdays(places: readonly number[], period: WorkdayPeriod, calendar: WorkCalendar): DaySeries {
  const { of, start } = PERIODS[period];
  const picksByCount: number[][] = [];
  return {
    days(from, to) {
      const days: Day[] = [];
      for (let each = of(from), last = of(to - 1); each <= last; each++) {
        const first = calendar.numberOf(start(each));
        const count = calendar.numberOf(start(each + 1)) - first;
        for (const index of (picksByCount[count] ??= pickedIndexes(places, count))) {
          const day = calendar.numbered(first + index);
          if (day >= from && day < to) days.push(day);
        }
      }
      return days;
    },
  };
}
