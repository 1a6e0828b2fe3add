import type { Clock } from '../time/clock';
import {
  DAY,
  dayOf,
  END_DAY,
  HOUR,
  MILLISECOND,
  MINUTE,
  mod,
  SECOND,
  toMicros,
  type Micros,
  type Wall,
} from '../time/units';
import type { WorkCalendar } from '../time/workdays';
import { inOwnZone, type Cron, type Dialect } from './cron/cron';
import { expandCron } from './cron/expand';
import { parseCron } from './cron/parse';
import { expandRRule } from './rrule/expand';
import { parseRRule, type RRule } from './rrule/parse';
import { atTimeOf, everyDays, everyMonths, type DaySeries } from './wall/daySeries';
import type { MonthEndRule, WallRule } from './wall/wallRule';
import { everyWorkdays, nthWorkdays, workdaysAndHolidays, type WorkdayPeriod } from './workdaySeries';

export const REPETITION_NAMES = [
  '',
  'hourly',
  'daily',
  'weekly',
  'monthly',
  'yearly',
  'workdays',
  'workday',
  'firstDayInMonth',
  'firstDayOfMonth',
  'lastDayInMonth',
  'lastDayOfMonth',
] as const;
export const UNITS = ['year', 'month', 'week', 'workday', 'day', 'hour', 'minute', 'second', 'millisecond'] as const;
export const MONTH_END_RULES = ['clamp', 'skip', 'overflow'] as const;

export type Unit = (typeof UNITS)[number];
export type RepetitionName = (typeof REPETITION_NAMES)[number];
export type Repetition =
  | RepetitionName
  | number
  | { every: { unit: Unit; count: number }[]; monthEnd?: MonthEndRule }
  | { workday: number[]; of: WorkdayPeriod }
  | { rrule: string }
  | CronRepetition;

export interface CronRepetition {
  cron: string;
  dialect: Dialect;
  /** One of the host's own, at the end of a systemd line. The job runs only while the clock shows it. */
  abbreviation?: string;
}

export function cronIn(repetition: Repetition): CronRepetition | undefined {
  return typeof repetition === 'object' && 'cron' in repetition ? repetition : undefined;
}

/** The units that count elapsed time. The others follow the wall clock. */
export const ELAPSED_UNITS: Partial<Record<Unit, Micros>> = {
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
  millisecond: MILLISECOND,
};

/** A repetition taken apart into what follows the wall clock and what counts elapsed time. */
export interface Pattern {
  wall?: WallRule;
  intervals: Micros[];
  rrule?: RRule;
  cron?: Cron;
  /** Set for a fixed-time job under cronie's CRON_TZ, which the host's repeated hour loses. */
  host?: Clock;
  abbreviation?: string;
  /** Set for every workday. The rule then has the holidays too, and they are dropped from it. */
  isOnWorkdays?: boolean;
  /** Set if the rule numbers the workdays, so that a holiday moves its dates. */
  countsWorkdays?: boolean;
}

/** Undoes the binary noise of a product such as 0.07 × 1e6, but keeps a true fraction. Too long to recur is capped. */
function toInterval(micros: number): Micros {
  const whole = Math.round(micros);
  return Math.min(Math.max(1, Math.abs(micros - whole) <= micros * 1e-15 ? whole : micros), 2 * END_DAY * DAY);
}

/** The time of day at which it first fires on a day. An expression has its own, whatever the first trigger's is. */
export function usualTime({ cron }: Pattern, trigger: Wall): Micros {
  if (!cron) return mod(trigger, DAY);
  const [hour = 0, minute = 0, second = 0] = [cron.hours[0], cron.minutes[0], cron.seconds[0]];
  return hour * HOUR + minute * MINUTE + toMicros(second);
}

function namedSeries(name: Exclude<RepetitionName, 'hourly'>, trigger: Wall, calendar: WorkCalendar): DaySeries {
  const day = dayOf(trigger);
  switch (name) {
    case '':
      return everyDays(day, END_DAY + 1);
    case 'daily':
      return everyDays(day, 1);
    case 'weekly':
      return everyDays(day, 7);
    case 'monthly':
      return everyMonths(day, 1, 'clamp');
    case 'yearly':
      return everyMonths(day, 12, 'clamp');
    case 'workdays':
    case 'workday':
      return workdaysAndHolidays(calendar);
    case 'firstDayInMonth':
    case 'firstDayOfMonth':
      return everyMonths(day, 1, 'clamp', 1);
    case 'lastDayInMonth':
    case 'lastDayOfMonth':
      // Here the last day is what was asked for, so no month is short.
      return { days: everyMonths(day, 1, 'clamp', 31).days };
  }
}

/** `host` is the system's clock, for a schedule that names its own zone. */
export function patternOf(repetition: Repetition, trigger: Wall, calendar: WorkCalendar, host?: Clock): Pattern {
  if (repetition === 'hourly') return { intervals: [HOUR] };
  if (typeof repetition === 'number') return { intervals: [toInterval(repetition * SECOND)] };
  if (typeof repetition === 'string') {
    const wall = atTimeOf(trigger, [namedSeries(repetition, trigger, calendar)]);
    return { wall, intervals: [], isOnWorkdays: repetition.startsWith('workday') };
  }
  if ('rrule' in repetition) {
    const rrule = parseRRule(repetition.rrule);
    return { wall: expandRRule(rrule, trigger), intervals: [], rrule };
  }
  if ('cron' in repetition) {
    const cron = parseCron(repetition.cron, repetition.dialect);
    if ('interval' in cron) return { intervals: [cron.interval] };
    const pattern = { wall: expandCron(cron, trigger), intervals: [], cron, abbreviation: repetition.abbreviation };
    const zoned = host ? inOwnZone(cron) : cron;
    return zoned === cron ? pattern : { ...pattern, cron: zoned, host };
  }
  if ('workday' in repetition) {
    const wall = atTimeOf(trigger, [nthWorkdays(repetition.workday, repetition.of, calendar)]);
    return { wall, intervals: [], countsWorkdays: true };
  }
  const day = dayOf(trigger);
  const intervals = new Set<Micros>();
  const series: DaySeries[] = [];
  for (const { unit, count } of repetition.every) {
    const length = ELAPSED_UNITS[unit];
    if (length) intervals.add(toInterval(count * length));
    else if (unit === 'workday') series.push(everyWorkdays(day, count, calendar));
    else if (unit === 'day' || unit === 'week') series.push(everyDays(day, unit === 'week' ? 7 * count : count));
    else series.push(everyMonths(day, unit === 'year' ? 12 * count : count, repetition.monthEnd ?? 'clamp'));
  }
  return {
    wall: series.length > 0 ? atTimeOf(trigger, series) : undefined,
    intervals: [...intervals],
    countsWorkdays: repetition.every.some(({ unit }) => unit === 'workday'),
  };
}
