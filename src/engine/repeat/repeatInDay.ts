import { sortedSet } from '../support/sorted';
import { DAY, mod, type Day, type Micros } from '../time/units';
import { cachedTimes } from './rrule/timesCache';
import type { WallRule } from './wall/wallRule';

export interface RepeatInDay {
  every: Micros;
  /** The time since midnight. */
  until: Micros;
}

/** How often a trigger at `time` is repeated before the wall clock has next shown `until`. */
export function repeatCount({ every, until }: RepeatInDay, time: Micros): number {
  return Math.floor((mod(until - time, DAY) || DAY) / every);
}

/** The times of one occurrence, since the midnight before its first. Those past the next midnight are a day or more. */
export function repeatedTimes(repeat: RepeatInDay, time: Micros): Micros[] {
  return Array.from({ length: repeatCount(repeat, time) + 1 }, (_, nth) => time + nth * repeat.every);
}

const [OWN, CARRIED] = [1, 2];

/** For a rule with one time of day. */
export function repeated(rule: WallRule, repeat: RepeatInDay): WallRule {
  const time = rule.onlyTime!;
  const count = repeatCount(repeat, time);
  if (count === 0) return rule;
  const timesOf = cachedTimes((parts) =>
    sortedSet(
      repeatedTimes(repeat, time)
        .filter((each) => parts & (each < DAY ? OWN : CARRIED))
        .map((each) => each % DAY),
    ),
  );
  const shared = { firstDay: rule.firstDay, perDay: count + 1 };
  if (time + count * repeat.every < DAY) return { ...shared, days: rule.days, timesOn: () => timesOf(OWN) };

  const has = (day: Day): boolean => rule.days(day, day + 1).length > 0;
  return {
    ...shared,
    timesOn: (day) => timesOf((has(day) ? OWN : 0) | (has(day - 1) ? CARRIED : 0)),
    days: (from, to) =>
      sortedSet(rule.days(from - 1, to).flatMap((day) => [day, day + 1])).filter((day) => day >= from && day < to),
  };
}
