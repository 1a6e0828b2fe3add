// The RRULEs that come closest to a repetition. Where one differs from it, `planSeries` finds and mends that.
import type { BlockOfType } from '../../engine/model/model';
import { ELAPSED_UNITS, type Repetition, type Unit } from '../../engine/repeat/repetition';
import { parseRRule, WEEKDAY_CODES, type RRule } from '../../engine/repeat/rrule/parse';
import type { Schedule } from '../../engine/repeat/schedule';
import { toDate } from '../../engine/time/calendar';
import { DAY, dayOf, HOUR, MINUTE, SECOND, type Micros } from '../../engine/time/units';

export interface CalendarRule {
  /** Without an end. */
  text: string;
  /** Elapsed series are rules on the UTC clock. */
  isElapsed: boolean;
}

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

function wallRules(repetition: Repetition, schedule: Schedule, workdays: readonly number[]): string[] {
  if (typeof repetition === 'number') return [];
  if (typeof repetition === 'object') {
    if ('rrule' in repetition)
      return [ownRule(repetition.rrule, schedule.pattern.rrule!)].filter((text) =>
        isWidelyRead(parseRRule(text), schedule),
      );
    const clamps = (repetition.monthEnd ?? 'clamp') === 'clamp';
    return repetition.every
      .filter(({ unit }) => !ELAPSED_UNITS[unit])
      .map(({ unit, count }) => unitRule(unit, count, clamps, schedule));
  }
  if (schedule.pattern.isOnWorkdays) {
    const days = WEEKDAY_CODES.filter((_, weekday) => workdays.includes(weekday));
    return days.length > 0 ? [`FREQ=WEEKLY;BYDAY=${days.join(',')}`] : [];
  }
  if (/^(first|last)Day/.test(repetition))
    return [`FREQ=MONTHLY;BYMONTHDAY=${repetition.startsWith('first') ? 1 : -1}`];
  const units: Partial<Record<string, Unit>> = { daily: 'day', weekly: 'week', monthly: 'month', yearly: 'year' };
  const unit = units[repetition];
  return unit ? [unitRule(unit, 1, true, schedule)] : [];
}

export function rulesFor(
  { settings }: BlockOfType<'schedule'>,
  schedule: Schedule,
  workdays: readonly number[],
): CalendarRule[] {
  return [
    ...schedule.pattern.intervals.flatMap(elapsedRule).map((text) => ({ text, isElapsed: true })),
    ...wallRules(settings.repetition, schedule, workdays).map((text) => ({ text, isElapsed: false })),
  ];
}
