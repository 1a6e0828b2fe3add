// The week, month or year that is open. It goes by the timeline's range, so all views are at the same date.
import { addMonths, firstDayOfMonth, monthIndexOf, toDate, weekdayOf } from '../../../../engine/time/calendar';
import { holds, lengthOf, middleOf, rangeAround } from '../../../../engine/time/range';
import { DAY, HOUR, mod, WEEK, type Day } from '../../../../engine/time/units';
import { MONTH_NAMES } from '../../../../engine/words/time';
import { getAxisClock, useAxisClock } from '../../../state/results/useAxisClock';
import { setCalendarBy, setCursor, setRange, useView, type CalendarPeriod } from '../../../state/stores';
import { supportedDay } from '../../../state/stores/dayInView';

/** The days `[first, end)` of a week or a month. */
export interface Page {
  by: Exclude<CalendarPeriod, 'year'>;
  first: Day;
  end: Day;
}

export const mondayOf = (day: Day): Day => day - mod(weekdayOf(day) - 1, 7);

export function pageOf(by: Page['by'], day: Day): Page {
  if (by === 'week') return { by, first: mondayOf(day), end: mondayOf(day) + 7 };
  const month = monthIndexOf(day);
  return { by, first: firstDayOfMonth(month), end: firstDayOfMonth(month + 1) };
}

/** "March 2026", "23 – 29 Mar 2026", "28 Dec – 3 Jan 2027". */
export function titleOf({ by, first, end }: Page): string {
  const [from, to] = [toDate(first), toDate(end - 1)];
  if (by === 'month') return `${MONTH_NAMES[from.month - 1]} ${from.year}`;
  const [start, stop] = [from, to].map(({ day, month }) => `${day} ${MONTH_NAMES[month - 1].slice(0, 3)}`);
  return `${from.month === to.month ? from.day : start} – ${stop} ${to.year}`;
}

export function dayBeside(day: Day, by: CalendarPeriod, steps: number): Day {
  return by === 'week' ? day + 7 * steps : addMonths(day, by === 'month' ? steps : 12 * steps);
}

export function useOpenDay(): Day {
  const clock = useAxisClock();
  return useView(({ range, cursor }) =>
    supportedDay(clock.dayAt(cursor !== undefined && holds(range, cursor) ? cursor : middleOf(range))),
  );
}

export function openDay(day: Day): void {
  const noon = getAxisClock().reaches(supportedDay(day) * DAY + 12 * HOUR);
  setRange(rangeAround(noon, Math.min(lengthOf(useView.getState().range), WEEK)));
  setCursor(undefined);
}

export function openWeek(day: Day): void {
  openDay(day);
  setCalendarBy('week');
}
