// Shifting and rolling. A later date never lands on an earlier day, so the dates that land in a range are a range too.
import { sortedSet } from '../support/sorted';
import { firstDayOfMonth, monthIndexOf } from '../time/calendar';
import { END_DAY, type Day } from '../time/units';
import type { WorkCalendar } from '../time/workdays';
import { cachedTimes } from './rrule/timesCache';
import type { WallRule } from './wall/wallRule';

export const ROLLS = ['next', 'previous', 'nearest', 'nextInMonth'] as const;
export type Roll = (typeof ROLLS)[number];

/** Of the free days between two workdays, the first that goes to the later one. Either may be infinite. */
const FIRST_TO_GO_ON: Record<Roll, (before: Day, after: Day) => Day> = {
  next: (before) => before + 1,
  previous: (_, after) => after,
  nearest: (before, after) => (after === Infinity ? after : Math.ceil((before + after) / 2)),
  nextInMonth: (before, after) =>
    after === Infinity ? after : Math.max(before + 1, firstDayOfMonth(monthIndexOf(after))),
};

/** What takes a rule's date to the day on which it fires. */
export interface Move {
  offsetDays: number;
  roll?: Roll;
  calendar: WorkCalendar;
}

/** Infinite if there is no workday to roll to. */
export function landingOf({ offsetDays, roll, calendar }: Move, date: Day): Day {
  const day = date + offsetDays;
  if (!roll || calendar.isWorkday(day)) return day;
  const [before, after] = [calendar.onOrBefore(day), calendar.onOrAfter(day)];
  return day >= FIRST_TO_GO_ON[roll](before, after) ? after : before;
}

/** The first date that lands on `day` or later. It may be infinite. */
export function firstLandingFrom({ offsetDays, roll, calendar }: Move, day: Day): Day {
  return (roll ? FIRST_TO_GO_ON[roll](calendar.onOrBefore(day - 1), calendar.onOrAfter(day)) : day) - offsetDays;
}

/** The rule's dates that land in `[from, to)`. */
export function datesLandingIn(rule: WallRule, move: Move, from: Day, to: Day): Day[] {
  const start = Math.max(rule.firstDay, firstLandingFrom(move, from));
  const end = Math.min(END_DAY, firstLandingFrom(move, to));
  return start < end ? rule.days(start, end) : [];
}

/** The days in `[from, to)` on which a date lands. All of a long shutdown lands on one, so the rest of it is passed over. */
function landingsIn(rule: WallRule, move: Move, from: Day, to: Day): Day[] {
  const end = Math.min(END_DAY, firstLandingFrom(move, to));
  const days: Day[] = [];
  let start = Math.max(rule.firstDay, firstLandingFrom(move, from));
  for (let length = to - from + 7; start < end; length *= 2) {
    const stop = Math.min(end, start + length);
    for (const date of rule.days(start, stop)) {
      const day = landingOf(move, date);
      if (day !== days.at(-1)) days.push(day);
    }
    start = days.length > 0 ? Math.max(stop, firstLandingFrom(move, days.at(-1)! + 1)) : stop;
  }
  return days;
}

export function moved(rule: WallRule, move: Move): WallRule {
  // Nothing moves out of the supported years.
  const firstDay = Math.min(END_DAY, Math.max(Math.min(0, rule.firstDay), landingOf(move, rule.firstDay)));
  const onlyTimes = rule.onlyTime === undefined ? undefined : [rule.onlyTime];
  const mergedTimes = cachedTimes((day) => {
    const lists = [...new Set(datesLandingIn(rule, move, day, day + 1).map((date) => rule.timesOn(date)))];
    return lists.length === 1 ? lists[0] : sortedSet(lists.flat());
  });
  return {
    firstDay,
    onlyTime: rule.onlyTime,
    // Dates that roll onto one day may bring different times.
    perDay: move.roll && !onlyTimes ? Math.max(2, rule.perDay) : rule.perDay,
    timesOn(day) {
      if (onlyTimes) return onlyTimes;
      const isAlone = firstLandingFrom(move, day + 1) - firstLandingFrom(move, day) === 1;
      return isAlone ? rule.timesOn(day - move.offsetDays) : mergedTimes(day);
    },
    days(from, to) {
      const [start, end] = [Math.max(from, firstDay), Math.min(to, END_DAY)];
      return start < end ? landingsIn(rule, move, start, end) : [];
    },
  };
}
