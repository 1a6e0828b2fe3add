// Changing the kind of repetition starts from the nearest thing to the present one that the new kind can say.
import { WALL_CLOCK_KEYS } from '../../design/readSteps';
import { asRRules } from '../../repeat/cron/asRRule';
import type { Cron, CronInterval } from '../../repeat/cron/cron';
import { cronTimes } from '../../repeat/cron/expand';
import { parseCron } from '../../repeat/cron/parse';
import { stepOf } from '../../repeat/cron/writing';
import { cronIn, ELAPSED_UNITS, UNITS, type Repetition, type RepetitionName, type Unit } from '../../repeat/repetition';
import { WEEKDAY_CODES } from '../../repeat/rrule/parse';
import { PERIODS, type WorkdayPeriod } from '../../repeat/workdaySeries';
import { attempt } from '../../support/attempt';
import { toDate, weekdayOf } from '../../time/calendar';
import { DAY, dayOf, HOUR, SECOND, toMicros, WEEK, type Wall } from '../../time/units';
import type { WorkCalendar } from '../../time/workdays';
import type { Patch } from '../window/held';

interface Series {
  unit: Unit;
  count: number;
}

const NAMED_UNITS: Partial<Record<RepetitionName, Unit>> = {
  hourly: 'hour',
  weekly: 'week',
  monthly: 'month',
  yearly: 'year',
};
const FREQUENCY_OF: Partial<Record<Unit, string>> = {
  year: 'YEARLY',
  month: 'MONTHLY',
  week: 'WEEKLY',
  day: 'DAILY',
  hour: 'HOURLY',
  minute: 'MINUTELY',
  second: 'SECONDLY',
};

const PERIOD_SERIES: Record<WorkdayPeriod, Series> = {
  week: { unit: 'week', count: 1 },
  month: { unit: 'month', count: 1 },
  quarter: { unit: 'month', count: 3 },
  year: { unit: 'year', count: 1 },
};

function meaningOf(repetition: Repetition): Cron | CronInterval | undefined {
  const own = cronIn(repetition);
  return own && attempt(() => parseCron(own.cron, own.dialect));
}

function cronSeries(cron: Cron | CronInterval): Series {
  if ('interval' in cron) return firstSeries(cron.interval / SECOND);
  const step = stepOf(cronTimes(cron));
  if (step) return firstSeries(step / SECOND);
  if (cron.monthDays || cron.nearWeekdays || cron.weekdays?.some(({ nth }) => nth !== 0))
    return { unit: cron.months?.length === 1 ? 'year' : 'month', count: 1 };
  return { unit: cron.weekdays?.length === 1 ? 'week' : 'day', count: 1 };
}

function firstSeries(repetition: Repetition): Series {
  const cron = meaningOf(repetition);
  if (cron) return cronSeries(cron);
  if (typeof repetition === 'object' && 'workday' in repetition) return PERIOD_SERIES[repetition.of];
  if (typeof repetition === 'string')
    return { unit: repetition.endsWith('Month') ? 'month' : (NAMED_UNITS[repetition] ?? 'day'), count: 1 };
  if (typeof repetition === 'object') return 'every' in repetition ? repetition.every[0] : { unit: 'week', count: 1 };
  const length = toMicros(repetition);
  const unit = UNITS.find((each) => length % (ELAPSED_UNITS[each] ?? NaN) === 0) ?? 'millisecond';
  return { unit, count: Math.min(length / ELAPSED_UNITS[unit]!, 1e12) };
}

export function asEvery(repetition: Repetition): Repetition {
  return { every: [firstSeries(repetition)] };
}

export function asSeconds(repetition: Repetition): number {
  const { unit, count } = firstSeries(repetition);
  const length = { ...ELAPSED_UNITS, day: DAY, workday: DAY, week: WEEK }[unit];
  return Math.max(length ? length * count : HOUR, 1) / SECOND;
}

function clamps(repetition: Repetition): boolean {
  if (typeof repetition !== 'object') return true;
  return 'every' in repetition && (repetition.monthEnd ?? 'clamp') === 'clamp';
}

/** A rule skips a month that lacks its day, unless it is told to take the last of those that the month has. */
function lastDayWhereShort(unit: Unit, trigger: Wall): string {
  const { month, day } = toDate(dayOf(trigger));
  if (day <= 28) return '';
  if (unit === 'year') return month === 2 ? 'BYMONTH=2;BYMONTHDAY=-1' : '';
  if (unit !== 'month') return '';
  return day === 31 ? 'BYMONTHDAY=-1' : `BYMONTHDAY=${day === 29 ? '28,29' : '28,29,30'};BYSETPOS=-1`;
}

/** The first trigger's place among the workdays of the period that is nearest to the present repetition. */
export function asNthWorkday(repetition: Repetition, trigger: Wall, calendar: WorkCalendar): Repetition {
  if (typeof repetition === 'object' && 'workday' in repetition) return repetition;
  if (typeof repetition === 'string' && repetition.endsWith('Month'))
    return { workday: [repetition.startsWith('first') ? 1 : -1], of: 'month' };
  const { unit, count } = firstSeries(repetition);
  const isWeekly = unit === 'week' && !(typeof repetition === 'object' && 'rrule' in repetition);
  const of = isWeekly ? 'week' : unit === 'year' ? 'year' : unit === 'month' && count === 3 ? 'quarter' : 'month';
  const period = PERIODS[of].of(dayOf(trigger));
  const [first, own, end] = [PERIODS[of].start(period), dayOf(trigger), PERIODS[of].start(period + 1)].map((day) =>
    calendar.numberOf(day),
  );
  return { workday: [own >= end - 1 && own > first ? -1 : own - first + 1], of };
}

/** The first time from the trigger on that is one of the counted workdays, if one comes within two years. */
export function firstNthWorkday(
  places: readonly unknown[],
  of: keyof typeof PERIODS,
  trigger: Wall,
  calendar: WorkCalendar,
): Wall | undefined {
  for (let later = 0; later < 2 * 366; later++) {
    const day = dayOf(trigger) + later;
    if (!calendar.isWorkday(day)) continue;
    const period = PERIODS[of].of(day);
    const [first, own, end] = [PERIODS[of].start(period), day, PERIODS[of].start(period + 1)].map((each) =>
      calendar.numberOf(each),
    );
    if (places.includes(own - first + 1) || places.includes(own - end)) return trigger + later * DAY;
  }
  return undefined;
}

/** The keys to change for another repetition: those that it cannot have go with the old one. */
export function withRepetition(repetition: Repetition): Patch {
  const isElapsed =
    typeof repetition === 'object'
      ? ('every' in repetition && repetition.every.some(({ unit }) => ELAPSED_UNITS[unit])) ||
        'interval' in (meaningOf(repetition) ?? {})
      : typeof repetition === 'number' || repetition === 'hourly';
  return { repetition, ...(isElapsed && Object.fromEntries(WALL_CLOCK_KEYS.map((key) => [key, undefined]))) };
}

/** A rule knows no holidays, and no quarters: it counts in a quarter's first month, or back in its last. */
function nthWeekdayRule(places: readonly number[], of: WorkdayPeriod, weekdays: readonly number[]): string {
  const months = of === 'quarter' ? `;BYMONTH=${places[0] > 0 ? '1,4,7,10' : '3,6,9,12'}` : '';
  const days = weekdays.map((weekday) => WEEKDAY_CODES[weekday]).join(',');
  return `FREQ=${FREQUENCY_OF[PERIOD_SERIES[of].unit]}${months};BYDAY=${days};BYSETPOS=${places.join(',')}`;
}

export function asRRule(repetition: Repetition, trigger: Wall, workdays: readonly number[]): Repetition {
  const cron = meaningOf(repetition);
  const [rrule] = cron && !('interval' in cron) ? asRRules(cron) : [];
  if (rrule) return { rrule };
  if (typeof repetition === 'object' && 'workday' in repetition && workdays.length > 0)
    return { rrule: nthWeekdayRule(repetition.workday, repetition.of, workdays) };
  const name = typeof repetition === 'string' ? repetition : '';
  if (name.endsWith('Month')) return { rrule: `FREQ=MONTHLY;BYMONTHDAY=${name.startsWith('first') ? 1 : -1}` };
  const isOnWorkdays =
    (name.startsWith('workday') || firstSeries(repetition).unit === 'workday') && workdays.length > 0;
  const { unit, count } = isOnWorkdays ? ({ unit: 'week', count: 1 } as const) : firstSeries(repetition);
  const weekdays = isOnWorkdays ? workdays : [weekdayOf(dayOf(trigger))];
  const parts = [
    `FREQ=${FREQUENCY_OF[unit] ?? 'DAILY'}`,
    FREQUENCY_OF[unit] && Number.isInteger(count) && count > 1 && count < 2 ** 31 && `INTERVAL=${count}`,
    unit === 'week' && `BYDAY=${weekdays.map((weekday) => WEEKDAY_CODES[weekday]).join(',')}`,
    clamps(repetition) && lastDayWhereShort(unit, trigger),
  ];
  return { rrule: parts.filter(Boolean).join(';') };
}
