import { lowerBound } from '../../support/sorted';
import { DAY, dayOf, END_DAY, type Day, type Micros, type Wall } from '../../time/units';

export type MonthEndRule = 'clamp' | 'skip' | 'overflow';

/** A month that lacks the day of the month that a rule asks for. */
export interface ShortMonth {
  lastDay: Day;
  /** The day of the month that was asked for. */
  wanted: number;
  rule: MonthEndRule;
  /** The day that fires instead. */
  instead?: Day;
}

/** Wall times, with no zone yet: a set of days and the times on each. */
export interface WallRule {
  /** No occurrence is earlier. */
  firstDay: Day;
  /** At most this many times on any day. */
  perDay: number;
  /** Set if every day has just this one time. */
  onlyTime?: Micros;
  /** The days in `[from, to)` that have at least one time, in order, in a new array. */
  days(from: Day, to: Day): Day[];
  /** The times since midnight on one of those days, in order. */
  timesOn(day: Day): readonly Micros[];
  shortMonths?(from: Day, to: Day): ShortMonth[];
}

/** The rule's occurrences in `[from, to)`. */
export function wallsBetween(rule: WallRule, from: Wall, to: Wall): Wall[] {
  const walls: Wall[] = [];
  for (const day of rule.days(dayOf(from), dayOf(to) + 1)) {
    const times = rule.timesOn(day);
    for (let i = lowerBound(times, from - day * DAY); day * DAY + times[i] < to; i++) walls.push(day * DAY + times[i]);
  }
  return walls;
}

/** The first occurrence at or after `wall`, looking no further than the day before `endDay`. */
export function nextWall(rule: WallRule, wall: Wall, endDay: Day = END_DAY): Wall | undefined {
  for (let from = Math.max(rule.firstDay, dayOf(wall)), length = 8; from < endDay; from += length, length *= 2) {
    for (const day of rule.days(from, Math.min(endDay, from + length))) {
      const times = rule.timesOn(day);
      const time = times[lowerBound(times, wall - day * DAY)];
      if (time !== undefined) return day * DAY + time;
    }
  }
  return undefined;
}

/** The last occurrence before `wall`. */
export function previousWall(rule: WallRule, wall: Wall): Wall | undefined {
  for (let to = Math.min(END_DAY, dayOf(wall) + 1), length = 8; to > rule.firstDay; to -= length, length *= 2) {
    for (const day of rule.days(to - length, to).reverse()) {
      const times = rule.timesOn(day);
      const time = times[lowerBound(times, wall - day * DAY) - 1];
      if (time !== undefined) return day * DAY + time;
    }
  }
  return undefined;
}
