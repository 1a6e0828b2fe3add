// The RRULEs that come closest to a repetition. Where one differs from it, `planSeries` finds and mends that.
import type { BlockOfType } from '../../../engine/model/model';
import { dayRules } from '../../../engine/repeat/cron/asRRule';
import { cronTimes, timeCount } from '../../../engine/repeat/cron/expand';
import { repeatCount, repeatedTimes } from '../../../engine/repeat/repeatInDay';
import { ELAPSED_UNITS, type Repetition, type Unit } from '../../../engine/repeat/repetition';
import { expandRRule } from '../../../engine/repeat/rrule/expand';
import { parseRRule, type Frequency, type RRule } from '../../../engine/repeat/rrule/parse';
import type { Schedule } from '../../../engine/repeat/schedule';
import { wallsBetween } from '../../../engine/repeat/wall/wallRule';
import { toDate, weekdayOf } from '../../../engine/time/calendar';
import { DAY, dayOf, HOUR, MINUTE, mod, SECOND, type Micros, type Wall } from '../../../engine/time/units';
import { wholeSeconds } from './lines';
import { byDay, every, plainRules } from './plainRules';

export interface CalendarRule {
  /** Without an end or a time of day. */
  text: string;
  /** Gives the time of day, and the day that the rule counts from. */
  origin: Wall;
  /** Elapsed series are rules on the UTC clock. */
  isElapsed: boolean;
}

/** Each time of day is a series of its own: at most one for each minute. */
const MOST_TIMES = 1440;
const SHORTEST_MONTH = 28;
const WITHIN_DAY: Partial<Record<Frequency, Micros>> = { HOURLY: HOUR, MINUTELY: MINUTE, SECONDLY: SECOND };

/** The number of days after which an interval comes back to the same time of day. */
function daysOfCycle(interval: Micros): number {
  let [divisor, rest] = [DAY, interval % DAY];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return interval / divisor;
}

/** Every 36 hours is two series, each of every third day. */
function elapsedRules(interval: Micros, { anchor, clock }: Schedule): CalendarRule[] {
  if (interval % SECOND !== 0) return [];
  const days = daysOfCycle(interval);
  const count = (days * DAY) / interval;
  if (count > MOST_TIMES) return [];
  const first = wholeSeconds(clock.scale.toUnix(anchor));
  return every('DAILY', days).flatMap((text) =>
    Array.from({ length: count }, (_, index) => ({ text, origin: first + index * interval, isElapsed: true })),
  );
}

/** A rule skips the months that lack its day, where ours clamps; "the last day" says the same if no month is longer. */
function unitRules(unit: Unit, count: number, clamps: boolean, { trigger }: Schedule): string[] {
  if (unit === 'day' || unit === 'week') return every(unit === 'day' ? 'DAILY' : 'WEEKLY', count);
  const { month, day } = toDate(dayOf(trigger.wall));
  if (unit === 'month')
    return every('MONTHLY', count, day > SHORTEST_MONTH ? `BYMONTHDAY=${clamps && day === 31 ? -1 : day}` : '');
  // Several readers move a yearly 29 February to 1 March.
  if (month === 2 && day === 29) return every('MONTHLY', 12 * count, `BYMONTHDAY=${clamps ? -1 : day}`);
  return every('YEARLY', count);
}

function weeklyRules(weekdays: readonly number[]): string[] {
  return weekdays.length > 0 ? every('WEEKLY', 1, byDay(weekdays)) : [];
}

/** Right in the periods that have no holiday and no make-up day. */
function nthWorkdayRules(places: readonly number[], period: string, workdays: readonly number[]): string[] {
  if (period === 'month') return plainRules(parseRRule(`FREQ=MONTHLY;${byDay(workdays)};BYSETPOS=${places.join()}`), 0);
  const fromMonday = [1, 2, 3, 4, 5, 6, 0].filter((weekday) => workdays.includes(weekday));
  return period === 'week' ? weeklyRules(places.flatMap((nth) => fromMonday.at(nth > 0 ? nth - 1 : nth) ?? [])) : [];
}

/** For a rule of hours, minutes or seconds: the days after which its times repeat. */
function cycleOf({ frequency, interval }: RRule): number | undefined {
  const unit = WITHIN_DAY[frequency];
  return unit && daysOfCycle(unit * interval);
}

function ownRules(rule: RRule, { trigger }: Schedule): string[] {
  const cycle = cycleOf(rule);
  if (cycle === undefined) return plainRules(rule, dayOf(trigger.wall));
  if (cycle > 1) return every('DAILY', cycle);
  return plainRules({ ...rule, frequency: 'DAILY', interval: 1, positions: undefined }, dayOf(trigger.wall));
}

/** The rules for the days on which the wall-clock part of a repetition fires. */
function wallRules(repetition: Repetition, schedule: Schedule, workdays: readonly number[]): string[] {
  const { pattern, trigger } = schedule;
  if (pattern.rrule) return ownRules(pattern.rrule, schedule);
  if (pattern.cron) return dayRules(pattern.cron).flatMap((text) => plainRules(parseRRule(text), dayOf(trigger.wall)));
  if (pattern.isOnWorkdays) return weeklyRules(workdays);
  if (typeof repetition === 'string') {
    if (/^(first|last)Day/.test(repetition))
      return every('MONTHLY', 1, `BYMONTHDAY=${repetition.startsWith('first') ? 1 : -1}`);
    const units: Partial<Record<string, Unit>> = { daily: 'day', weekly: 'week', monthly: 'month', yearly: 'year' };
    const unit = units[repetition];
    return unit ? unitRules(unit, 1, true, schedule) : [];
  }
  if (typeof repetition === 'number') return [];
  if ('workday' in repetition)
    return workdays.length > 0 ? nthWorkdayRules(repetition.workday, repetition.of, workdays) : [];
  if (!('every' in repetition)) return [];
  const clamps = (repetition.monthEnd ?? 'clamp') === 'clamp';
  return repetition.every
    .filter(({ unit }) => !ELAPSED_UNITS[unit])
    .flatMap(({ unit, count }) => {
      if (unit !== 'workday') return unitRules(unit, count, clamps, schedule);
      return count === 1 ? weeklyRules(workdays) : [];
    });
}

/** The first wall time of each series, before any step. None if there are too many. */
function originsOf({ pattern: { cron, rrule }, trigger }: Schedule): Wall[] {
  const midnight = dayOf(trigger.wall) * DAY;
  if (cron) return timeCount(cron) > MOST_TIMES ? [] : cronTimes(cron).map((time) => midnight + time);
  if (!rrule) return [trigger.wall];
  const { frequency, interval, weekStart, hours, minutes, seconds, positions } = rrule;
  const cycle = cycleOf(rrule);
  const pace = cycle ? { frequency, interval, positions } : { frequency: 'DAILY' as const, interval: 1 };
  const times = expandRRule({ ...pace, weekStart, hours, minutes, seconds }, trigger.wall);
  if (times.perDay * (cycle ?? 1) > 2 * MOST_TIMES) return [];
  const walls = wallsBetween(times, trigger.wall, trigger.wall + (cycle ?? 1) * DAY);
  if (walls.length > MOST_TIMES) return [];
  return cycle ? walls : walls.map((wall) => midnight + mod(wall, DAY));
}

/** The rule so many days later, if a rule can say that. */
function shiftedRule(text: string, days: number, { trigger }: Schedule): string[] {
  if (days === 0 || text === 'FREQ=DAILY') return [text];
  if (!/^FREQ=WEEKLY(;BYDAY=[A-Z,]+)?$/.test(text)) return [];
  const weekdays = parseRRule(text).weekdays?.map(({ weekday }) => weekday) ?? [weekdayOf(dayOf(trigger.wall))];
  return every('WEEKLY', 1, byDay(weekdays, days));
}

/** The rule with the schedule's shift and repeats. What a roll moves stays single. */
function withSteps(text: string, origin: Wall, schedule: Schedule): CalendarRule[] {
  const { move, repeat } = schedule.steps;
  const days = move?.offsetDays ?? 0;
  const first = mod(origin, DAY);
  if (repeat && repeatCount(repeat, first) > MOST_TIMES) return [];
  return (repeat ? repeatedTimes(repeat, first) : [first]).flatMap((time) =>
    shiftedRule(text, days + dayOf(time), schedule).map((shifted) => ({
      text: shifted,
      origin: wholeSeconds(origin - first + time + Math.min(0, days) * DAY),
      isElapsed: false,
    })),
  );
}

export function rulesFor(
  { settings }: BlockOfType<'schedule'>,
  schedule: Schedule,
  workdays: readonly number[],
): CalendarRule[] {
  const texts = [...new Set(wallRules(settings.repetition, schedule, workdays))];
  const origins = texts.length > 0 ? originsOf(schedule) : [];
  return [
    ...schedule.pattern.intervals.flatMap((interval) => elapsedRules(interval, schedule)),
    ...texts.flatMap((text) => origins.flatMap((origin) => withSteps(text, origin, schedule))),
  ];
}
