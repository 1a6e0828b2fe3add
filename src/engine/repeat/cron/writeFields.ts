// The dialects that are a row of fields.
import type { RuleWeekday } from '../rrule/parse';
import type { CronDays, CronFields, Dialect } from './cron';
import { HOURS, MINUTES, MONTH_DAYS, MONTHS, SECONDS, WEEKDAYS, YEARS, type Field } from './fields';
import { refuseTooOften } from './github';
import { BOTH, EITHER, FROM_END, lacks, listed, NEAREST, plainWeekdays, stepOf, withNthWeekday } from './writing';

/** `*` begins it only where `mayStar` is set, as that changes how cron reads a day. */
function field(values: readonly number[] | undefined, { low, high }: Field, mayStar = true): string {
  if (!values || values.length === high - low + 1) return '*';
  const step = stepOf(values) ?? 1;
  if (step === 1) return listed(values, '-', String);
  const fillsField = values.length > 2 ? values.at(-1)! + step > high : 2 * step === high - low + 1;
  if (mayStar && values[0] === low && fillsField) return `*/${step}`;
  return values.length > 3 ? `${values[0]}-${values.at(-1)}/${step}` : values.join(',');
}

export function fiveFields(cron: CronFields, dialect: Dialect): string {
  const { monthDays, weekdays, isEither } = cron;
  if (cron.seconds.join() !== '0') lacks(dialect, 'seconds');
  if (dialect === 'github') refuseTooOften(cron);
  if (cron.years) lacks(dialect, 'a year');
  if (cron.nearWeekdays) lacks(dialect, NEAREST);
  if (monthDays?.some((day) => day < 0)) lacks(dialect, FROM_END);
  if (weekdays?.some(({ nth }) => nth !== 0)) lacks(dialect, 'the nth weekday of a month');
  const date = field(monthDays, MONTH_DAYS, !isEither);
  if (monthDays && weekdays && !isEither && !(dialect.startsWith('cron') && date.startsWith('*'))) lacks(dialect, BOTH);
  const weekday = weekdays ? listed(plainWeekdays(weekdays), '-', String) : '*';
  return [field(cron.minutes, MINUTES), field(cron.hours, HOURS), date, field(cron.months, MONTHS), weekday].join(' ');
}

function dateItems({ monthDays = [], nearWeekdays = [] }: CronDays): string[] {
  const last = (day: number): string => (day === -1 ? 'L' : `L${day + 1}`);
  const plain = monthDays.filter((day) => day > 0);
  return [
    ...(plain.length > 0 ? [field(plain, MONTH_DAYS)] : []),
    ...monthDays.filter((day) => day < 0).map(last),
    ...nearWeekdays.map((day) => `${day < 0 ? last(day) : day}W`),
  ];
}

/** By name, as Quartz and Spring number their weekdays differently. EventBridge's docs have only numbers before L and #. */
function weekdayItems(weekdays: readonly RuleWeekday[], dialect: Dialect): string[] {
  const plain = plainWeekdays(weekdays);
  const numbered = weekdays.filter(({ nth }) => nth !== 0);
  if (numbered.some(({ nth }) => nth < -1 || nth > 5)) lacks(dialect, 'a weekday such as the second-last Friday');
  return [
    ...(plain.length > 0 ? [listed(plain, '-', (weekday) => WEEKDAYS[weekday])] : []),
    ...numbered.map(
      ({ weekday, nth }) => `${dialect === 'aws' ? weekday + 1 : WEEKDAYS[weekday]}${nth < 0 ? 'L' : `#${nth}`}`,
    ),
  ];
}

export function sixFields(written: CronFields, dialect: Dialect): string {
  const cron = withNthWeekday(written);
  const isQuartz = dialect !== 'spring';
  if (!cron.seconds.every(Number.isInteger)) lacks(dialect, 'fractions of a second');
  if (cron.isEither) lacks(dialect, EITHER);
  if (cron.years && !isQuartz) lacks(dialect, 'a year');
  const [dates, weekdays] = [dateItems(cron), weekdayItems(cron.weekdays ?? [], dialect)];
  if (isQuartz && dates.length > 0 && weekdays.length > 0) lacks(dialect, BOTH);
  const takesList = dialect === 'quartz' && dates.length > 0 && !cron.nearWeekdays;
  if (isQuartz && !takesList && dates.length + weekdays.length > 1)
    lacks(dialect, `${dialect === 'aws' ? 'L, W or #' : 'W, # or a last weekday'} beside other days in one line`);
  if (!isQuartz && cron.nearWeekdays?.some((day) => day < -1)) lacks(dialect, `${NEAREST} before the last`);
  return [
    field(cron.seconds, SECONDS),
    field(cron.minutes, MINUTES),
    field(cron.hours, HOURS),
    dates.join(',') || (isQuartz && weekdays.length > 0 ? '?' : '*'),
    field(cron.months, MONTHS),
    weekdays.join(',') || (isQuartz ? '?' : '*'),
    ...(cron.years ? [field(cron.years, YEARS, false)] : []),
  ].join(' ');
}

export function awsLine(cron: CronFields): string {
  if (cron.seconds.join() !== '0') lacks('aws', 'seconds');
  const [, minute, hour, date, month, weekday, year = '*'] = sixFields(cron, 'aws').split(' ');
  return `cron(${minute} ${hour} ${date} ${month} ${weekday} ${year})`;
}
