// What the dialects' fields have in common.
import { InputError } from '../../support/errors';
import { sortedSet } from '../../support/sorted';
import { listWords, plural, quote } from '../../support/text';
import type { RuleWeekday } from '../rrule/parse';
import { SCHEDULER_NAMES, SCHEDULER_TITLES, type CronDays, type Dialect } from './cron';

export interface Field {
  name: string;
  low: number;
  high: number;
  /** Of the values from `low` on. */
  names?: readonly string[];
}

export const WEEKDAYS = ['SUN', 'MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT'];

export const SECONDS: Field = { name: 'second', low: 0, high: 59 };
export const MINUTES: Field = { name: 'minute', low: 0, high: 59 };
export const HOURS: Field = { name: 'hour', low: 0, high: 23 };
export const MONTH_DAYS: Field = { name: 'day of the month', low: 1, high: 31 };
export const MONTHS: Field = {
  name: 'month',
  low: 1,
  high: 12,
  names: 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' '),
};
export const YEARS: Field = { name: 'year', low: 1970, high: 2199 };

export function weekdayField(low: number, high: number): Field {
  return { name: 'weekday', low, high, names: WEEKDAYS };
}

const MACROS = new Map([
  ['@yearly', '0 0 1 1 *'],
  ['@annually', '0 0 1 1 *'],
  ['@monthly', '0 0 1 * *'],
  ['@weekly', '0 0 * * 0'],
  ['@daily', '0 0 * * *'],
  ['@midnight', '0 0 * * *'],
  ['@hourly', '0 * * * *'],
]);

/** With what they write for `@daily`. */
const WITHOUT_MACROS: Partial<Record<Dialect, string>> = {
  quartz: '0 0 0 * * ?',
  github: '0 0 * * *',
  aws: 'cron(0 0 * * ? *)',
};

const FIVE = 'minute, hour, day of the month, month and weekday';

/** The fields of the dialects that have a fixed order of them. */
export const FIELD_ORDER = {
  cron: { counts: [5], names: FIVE },
  kubernetes: { counts: [5], names: FIVE },
  cronie: { counts: [5], names: FIVE },
  github: { counts: [5], names: FIVE },
  aws: { counts: [6], names: 'minute, hour, day of the month, month, weekday and year' },
  quartz: { counts: [6, 7], names: 'second, minute, hour, day of the month, month, weekday and, if wanted, year' },
  spring: { counts: [6], names: `second, ${FIVE}` },
};

export function fail(message: string): never {
  throw new InputError(message);
}

function macroFields(text: string, dialect: keyof typeof FIELD_ORDER): string {
  const scheduler = SCHEDULER_NAMES[dialect];
  const midnight = WITHOUT_MACROS[dialect];
  if (midnight) fail(`${scheduler} has no macros such as ${quote(text)}. Daily at midnight is ${midnight}`);
  if (dialect.startsWith('cron') && text === '@reboot')
    fail('@reboot runs when cron starts, which is no calendar time.');
  const fields = MACROS.get(dialect === 'spring' ? text.toLowerCase() : text);
  if (!fields) fail(`${quote(text)} is no macro of ${scheduler}, which has ${listWords([...MACROS.keys()])}.`);
  return dialect === 'spring' ? `0 ${fields}` : fields;
}

/** The expression's fields, with a macro spelt out. */
export function splitFields(text: string, dialect: keyof typeof FIELD_ORDER): string[] {
  const fields = (text.startsWith('@') ? macroFields(text, dialect) : text).split(/\s+/).filter(Boolean);
  const { counts, names } = FIELD_ORDER[dialect];
  if (counts.includes(fields.length)) return fields;
  const wanted = `${counts.join(' or ')} fields (${names})`;
  return fail(`For ${SCHEDULER_NAMES[dialect]} it takes ${wanted}, but this has ${plural(fields.length, 'field')}.`);
}

function foreignSyntax(text: string, dialect: Dialect): string {
  const sign = /^\d*L(W|-\d+)?$/i.test(text) ? 'L' : /^\d+W$/i.test(text) ? 'W' : /[#?]/.exec(text)?.[0];
  const isPlain = dialect !== 'systemd' && FIELD_ORDER[dialect].counts[0] === 5;
  return sign && isPlain ? ` ${SCHEDULER_TITLES[dialect]} has no ${sign}; Quartz, Spring and EventBridge do.` : '';
}

/** One number or name. */
export function readValue(text: string, { name, low, high, names }: Field, dialect: Dialect): number {
  const index = names?.indexOf(text.toUpperCase()) ?? -1;
  const value = index >= 0 ? low + index : /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= low && value <= high) return value;
  const orNames = names ? ` or ${names[0]} to ${names.at(-1)}` : '';
  return fail(`The ${name} must be ${low} to ${high}${orNames}, not ${quote(text)}.${foreignSyntax(text, dialect)}`);
}

export function readStep(text: string, { name }: Field): number {
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  return fail(`The ${name}'s step after "/" must be a whole number from 1, not ${quote(text)}.`);
}

/** "1-5/2" gives its three parts, of which the last two may be missing. */
export function splitItem(item: string, { name }: Field): { from: string; to?: string; step?: string } {
  const match = /^([^-/]*)(?:-([^-/]*))?(?:\/([^/]*))?$/.exec(item);
  if (!match) fail(`The ${name} ${quote(item)} is not a value, a range such as 1-5, or a step such as 1-5/2.`);
  return { from: match[1], to: match[2], step: match[3] };
}

export function refuseBackward(item: string, { name }: Field, dialect: Dialect): never {
  return fail(`The ${name} range ${quote(item)} runs backward, which ${SCHEDULER_NAMES[dialect]} refuses. Split it.`);
}

export function stepped(from: number, to: number, step = 1): number[] {
  const values: number[] = [];
  for (let value = from; value <= to; value += step) values.push(value);
  return values;
}

export function readList(text: string, readItem: (item: string) => number[]): number[] {
  return sortedSet(text.split(',').flatMap(readItem));
}

/** Takes 0 or 7 for Sunday. */
export function eachOf(weekdays: readonly number[]): RuleWeekday[] {
  return sortedSet(weekdays.map((weekday) => weekday % 7)).map((weekday) => ({ weekday, nth: 0 }));
}

/** The same days, without the lists that leave nothing out. */
export function plainDays({ years, months, monthDays, nearWeekdays, weekdays, isEither }: CronDays): CronDays {
  const isAnyDate = monthDays ? monthDays.filter((day) => day > 0).length === 31 : !nearWeekdays;
  const isAnyWeekday = !weekdays || weekdays.filter(({ nth }) => nth === 0).length === 7;
  const limits = { years, months: months?.length === 12 ? undefined : months };
  if (isEither && (isAnyDate || isAnyWeekday)) return limits;
  if (isEither && weekdays?.length === 0) return { ...limits, monthDays };
  if (isEither && monthDays?.length === 0) return { ...limits, weekdays };
  return {
    ...limits,
    ...(!isAnyDate && { monthDays, nearWeekdays }),
    ...(!isAnyWeekday && { weekdays }),
    ...(isEither && { isEither }),
  };
}
