// Changing the kind of repetition starts from the nearest thing to the present one that the new kind can say.
import { ELAPSED_UNITS, UNITS, type Repetition, type RepetitionName, type Unit } from '../../repeat/repetition';
import { WEEKDAY_CODES } from '../../repeat/rrule/parse';
import { toDate, weekdayOf } from '../../time/calendar';
import { DAY, dayOf, HOUR, SECOND, toMicros, WEEK, type Wall } from '../../time/units';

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

function firstSeries(repetition: Repetition): Series {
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
  const length = { ...ELAPSED_UNITS, day: DAY, week: WEEK }[unit];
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

export function asRRule(repetition: Repetition, trigger: Wall, workdays: readonly number[]): Repetition {
  const name = typeof repetition === 'string' ? repetition : '';
  if (name.endsWith('Month')) return { rrule: `FREQ=MONTHLY;BYMONTHDAY=${name.startsWith('first') ? 1 : -1}` };
  const isOnWorkdays = name.startsWith('workday') && workdays.length > 0;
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
