// The RRULEs that come closest to a repetition. Where one differs from it, `planSeries` finds and mends that.
import type { BlockOfType } from '../../engine/model/model';
import { dayRules } from '../../engine/repeat/cron/asRRule';
import type { Cron } from '../../engine/repeat/cron/cron';
import { cronTimes, timeCount } from '../../engine/repeat/cron/expand';
import { repeatCount, repeatedTimes } from '../../engine/repeat/repeatInDay';
import { ELAPSED_UNITS, type Repetition, type Unit } from '../../engine/repeat/repetition';
import { parseRRule, WEEKDAY_CODES, type RRule } from '../../engine/repeat/rrule/parse';
import type { Schedule } from '../../engine/repeat/schedule';
import { toDate, weekdayOf } from '../../engine/time/calendar';
import { DAY, dayOf, HOUR, MINUTE, mod, SECOND, type Micros } from '../../engine/time/units';

export interface CalendarRule {
  /** Its time of day, where that is not the first trigger's. */
  time?: Micros;
  /** Without an end. */
  text: string;
  /** Elapsed series are rules on the UTC clock. */
  isElapsed: boolean;
}

/** Each time of day is a series of its own, as more readers get that right. */
const MOST_TIMES_OF_DAY = 100;
const SHORTEST_MONTH = 28;
const LARGEST_INTERVAL = 2 ** 31 - 1;
const ELAPSED_FREQUENCIES = { DAILY: DAY, HOURLY: HOUR, MINUTELY: MINUTE, SECONDLY: SECOND };

function every(frequency: string, interval: number): string {
  return `FREQ=${frequency}${interval === 1 ? '' : `;INTERVAL=${Math.min(interval, LARGEST_INTERVAL)}`}`;
}

function elapsedRule(interval: Micros): string[] {
  const found = Object.entries(ELAPSED_FREQUENCIES).find(([, length]) => interval % length === 0);
  return found ? [every(found[0], interval / found[1])] : [];
}

/** A rule skips the months that lack its day, where ours clamps; "the last day" says the same if no month is longer. */
function unitRule(unit: Unit, count: number, clamps: boolean, { trigger }: Schedule): string {
  if (unit === 'day' || unit === 'week') return every(unit === 'day' ? 'DAILY' : 'WEEKLY', count);
  const { month, day } = toDate(dayOf(trigger.wall));
  const rule = every(unit === 'year' ? 'YEARLY' : 'MONTHLY', count);
  if (unit === 'month') return day > SHORTEST_MONTH ? `${rule};BYMONTHDAY=${clamps && day === 31 ? -1 : day}` : rule;
  // Several readers move a yearly 29 February to 1 March.
  return month === 2 && day === 29 ? `${every('MONTHLY', 12 * count)};BYMONTHDAY=${clamps ? -1 : day}` : rule;
}

/** Calendar programs disagree on the rarer combinations of parts, or refuse them. */
function isWidelyRead(rule: RRule, { trigger }: Schedule): boolean {
  const { frequency, interval, weekdays, monthDays, months, positions } = rule;
  const days = monthDays ?? (weekdays ? [] : [toDate(dayOf(trigger.wall)).day]);
  const hasTimes = rule.hours || rule.minutes || rule.seconds;
  if (rule.weeks || rule.yearDays || (weekdays && monthDays)) return false;
  if (weekdays?.some(({ nth }) => Math.abs(nth) > 4)) return false;
  if (positions)
    return (
      frequency === 'MONTHLY' &&
      interval === 1 &&
      !hasTimes &&
      !months &&
      weekdays?.every(({ nth }) => nth === 0) === true
    );
  if (frequency === 'DAILY' || frequency === 'WEEKLY') return !monthDays && !(months && (interval > 1 || hasTimes));
  if (frequency === 'MONTHLY') return !hasTimes && !months;
  if (frequency === 'YEARLY')
    return (
      !hasTimes &&
      (months !== undefined || !(weekdays || monthDays)) &&
      !days.some((day) => day < 0 || day > SHORTEST_MONTH)
    );
  return !hasTimes && !weekdays && !monthDays && !months;
}

/** FREQ comes first, as older readers expect. The end is left to the export. */
function ownRule(text: string, { frequency, interval, months, positions }: RRule): string {
  const parts = text
    .replace(/\s+/g, '')
    .toUpperCase()
    .replace(/^RRULE:/, '')
    .split(';');
  const kept = parts.filter((part) => part && !/^(FREQ|COUNT|UNTIL)=/.test(part));
  // Every month, but only in some, is the same as yearly in those, which more readers get right.
  const isYearly = frequency === 'MONTHLY' && interval === 1 && months && !positions;
  return [`FREQ=${isYearly ? 'YEARLY' : frequency}`, ...kept].join(';');
}

function byDay(weekdays: readonly number[], daysLater = 0): string {
  return `BYDAY=${WEEKDAY_CODES.filter((_, weekday) => weekdays.includes(mod(weekday - daysLater, 7))).join(',')}`;
}

function workdayRules(workdays: readonly number[]): string[] {
  return workdays.length > 0 ? [`FREQ=WEEKLY;${byDay(workdays)}`] : [];
}

/** Right in the periods that have no holiday and no make-up day. */
function nthWorkdayRules(places: readonly number[], period: string, workdays: readonly number[]): string[] {
  if (period === 'month') return [...new Set(places)].map((nth) => `FREQ=MONTHLY;${byDay(workdays)};BYSETPOS=${nth}`);
  const fromMonday = [1, 2, 3, 4, 5, 6, 0].filter((weekday) => workdays.includes(weekday));
  const picked = places.flatMap((nth) => fromMonday.at(nth > 0 ? nth - 1 : nth) ?? []);
  return period === 'week' && picked.length > 0 ? [`FREQ=WEEKLY;${byDay(picked)}`] : [];
}

function cronRules(cron: Cron, schedule: Schedule): string[] {
  if (timeCount(cron) > MOST_TIMES_OF_DAY) return [];
  return dayRules(cron)
    .map((text) => ownRule(text, parseRRule(text)))
    .filter((text) => isWidelyRead(parseRRule(text), schedule));
}

function wallRules(repetition: Repetition, schedule: Schedule, workdays: readonly number[]): string[] {
  if (typeof repetition === 'number') return [];
  if (typeof repetition === 'object') {
    if ('rrule' in repetition)
      return [ownRule(repetition.rrule, schedule.pattern.rrule!)].filter((text) =>
        isWidelyRead(parseRRule(text), schedule),
      );
    if ('cron' in repetition) return schedule.pattern.cron ? cronRules(schedule.pattern.cron, schedule) : [];
    if ('workday' in repetition)
      return workdays.length > 0 ? nthWorkdayRules(repetition.workday, repetition.of, workdays) : [];
    const clamps = (repetition.monthEnd ?? 'clamp') === 'clamp';
    return repetition.every
      .filter(({ unit }) => !ELAPSED_UNITS[unit])
      .flatMap(({ unit, count }) => {
        if (unit !== 'workday') return unitRule(unit, count, clamps, schedule);
        return count === 1 ? workdayRules(workdays) : [];
      });
  }
  if (schedule.pattern.isOnWorkdays) return workdayRules(workdays);
  if (/^(first|last)Day/.test(repetition))
    return [`FREQ=MONTHLY;BYMONTHDAY=${repetition.startsWith('first') ? 1 : -1}`];
  const units: Partial<Record<string, Unit>> = { daily: 'day', weekly: 'week', monthly: 'month', yearly: 'year' };
  const unit = units[repetition];
  return unit ? [unitRule(unit, 1, true, schedule)] : [];
}

/** The rule so many days later, if a rule can say that. */
function shiftedRule(text: string, days: number, { trigger }: Schedule): string[] {
  if (days === 0 || text === 'FREQ=DAILY') return [text];
  if (!/^FREQ=WEEKLY(;BYDAY=[A-Z,]+)?$/.test(text)) return [];
  const weekdays = parseRRule(text).weekdays?.map(({ weekday }) => weekday) ?? [weekdayOf(dayOf(trigger.wall))];
  return [`FREQ=WEEKLY;${byDay(weekdays, days)}`];
}

/** The rule with the schedule's shift and repeats. What a roll moves stays single. */
function withSteps(text: string, schedule: Schedule): string[] {
  const { move, repeat } = schedule.steps;
  const days = move?.offsetDays ?? 0;
  if (!repeat) return shiftedRule(text, days, schedule);
  const first = schedule.stages!.given.onlyTime!;
  const takesTimes = /^FREQ=(DAILY|WEEKLY)/.test(text) && !/BY(HOUR|MINUTE|SECOND|MONTH)/.test(text);
  if (!takesTimes || repeatCount(repeat, first) >= MOST_TIMES_OF_DAY) return [];
  return repeatedTimes(repeat, first).flatMap((time) => {
    const [hour, minute, second] = [(time % DAY) / HOUR, (time % HOUR) / MINUTE, (time % MINUTE) / SECOND].map(
      Math.floor,
    );
    return shiftedRule(text, days + dayOf(time), schedule).map(
      (rule) => `${rule};BYHOUR=${hour};BYMINUTE=${minute};BYSECOND=${second}`,
    );
  });
}

export function rulesFor(
  { settings }: BlockOfType<'schedule'>,
  schedule: Schedule,
  workdays: readonly number[],
): CalendarRule[] {
  const { cron } = schedule.pattern;
  const times = cron ? cronTimes(cron) : [undefined];
  return [
    ...schedule.pattern.intervals.flatMap(elapsedRule).map((text) => ({ text, isElapsed: true })),
    ...wallRules(settings.repetition, schedule, workdays)
      .flatMap((text) => withSteps(text, schedule))
      .flatMap((text) => times.map((time) => ({ text, time, isElapsed: false }))),
  ];
}
