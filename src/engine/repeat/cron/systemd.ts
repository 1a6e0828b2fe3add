// The `systemd` dialect: a timer's OnCalendar, which is weekdays, a date, a time and a zone, each optional.
import { sortedSet } from '../../support/sorted';
import { groupDigits, quote } from '../../support/text';
import { formatWall } from '../../time/dateTimeText';
import { databaseZone } from '../../time/tzdb';
import { SECOND, type Micros } from '../../time/units';
import { statesOfYear, type Zone } from '../../time/zone';
import type { RuleWeekday } from '../rrule/parse';
import type { Cron, CronDays, CronTimes } from './cron';
import {
  eachOf,
  fail,
  HOURS,
  MINUTES,
  MONTH_DAYS,
  MONTHS,
  plainDays,
  refuseBackward,
  SECONDS,
  stepped,
  YEARS,
  type Field,
} from './fields';

const SHORTHANDS = new Map<string, string>([
  ['minutely', '*:*'],
  ['hourly', '*:00'],
  ['daily', '00:00'],
  ['weekly', 'Mon 00:00'],
  ['monthly', '*-*-01'],
  ['quarterly', '*-01,04,07,10-01'],
  ...['yearly', 'annually', 'anually'].map((name) => [name, '*-01-01'] as const),
  ...['semiannually', 'semi-annually', 'biannually', 'bi-annually'].map((name) => [name, '*-01,07-01'] as const),
]);
const FROM_MONDAY = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const FROM_END: Field = { name: 'day after ~', low: 1, high: 28 };
const MOST_ITEMS = 241;
/** Ten a second, all day. */
const MOST_TIMES = 864_000;
const LAST_TIMESTAMP = 7_258_118_399;
const EXAMPLE = 'Mon..Fri *-*-* 02:30';

/** The expression without the zone at its end, and that zone. */
export function splitZone(written: string): { expression: string; zone?: string } {
  const text = written.trim();
  const space = text.lastIndexOf(' ');
  const last = text.slice(space + 1);
  const zone = last.toUpperCase() === 'UTC' ? 'UTC' : last;
  return space > 0 && databaseZone(zone) ? { expression: text.slice(0, space).trim(), zone } : { expression: text };
}

function spelledOut(text: string): string {
  if (!/^@\d+$/.test(text)) return SHORTHANDS.get(text.toLowerCase()) ?? text;
  const seconds = Number(text.slice(1));
  if (seconds > LAST_TIMESTAMP) fail(`${quote(text)} is after the year ${YEARS.high}, where systemd ends.`);
  return formatWall(seconds * SECOND, { withSeconds: true }).replace('T', ' ');
}

/** The three parts as they are written, with a shorthand spelt out. */
export function splitParts(text: string): { weekdays?: string; date?: string; time?: string } {
  const parts = spelledOut(splitZone(text).expression).split(/ +/);
  const weekdays = /^[a-z]/i.test(parts[0]) ? parts.shift() : undefined;
  const date = parts.length > 0 && !parts[0].includes(':') ? parts.shift() : undefined;
  const time = parts.shift();
  if (parts.length === 1 && /^[a-z]/i.test(parts[0])) fail(`${quote(parts[0])} is not a zone that systemd knows.`);
  if (parts.length > 0 || date === '') fail(`For systemd it takes weekdays, a date and a time, as in ${EXAMPLE}.`);
  return { weekdays, date, time };
}

function readWeekdays(text: string): RuleWeekday[] {
  const numberOf = (name: string): number =>
    FROM_MONDAY.findIndex((known) => [known, known.slice(0, 3)].includes(name.toLowerCase())) + 1 ||
    fail(`${quote(name)} is not a weekday, or a shorthand such as daily or weekly.`);
  const items = text.replace(/,$/, '').split(',');
  return eachOf(
    items.flatMap((item) => {
      const ends = item.split(/\.\.|-/);
      if (ends.length > 2) fail(`A range of weekdays has two ends, as in Mon..Fri, not ${quote(item)}.`);
      const [first, last = first] = ends.map(numberOf);
      return last < first ? refuseBackward(item, { ...FROM_END, name: 'weekday' }, 'systemd') : stepped(first, last);
    }),
  );
}

function readItem(item: string, field: Field): number[] {
  const { name } = field;
  // Seconds are counted in microseconds.
  const unit = field === SECONDS ? SECOND : 1;
  const [low, high] = [field.low * unit, (field.high + 1) * unit - 1];
  const number = field === SECONDS ? String.raw`(\d+(?:\.\d+)?)` : String.raw`(\d+)`;
  const [, from, to, step] = new RegExp(String.raw`^${number}(?:\.\.${number})?(?:/${number})?$`).exec(item) ?? [];
  if (item.startsWith('*/'))
    fail(`systemd has no ${quote(item)}. Write ${field.low}${item.slice(1, 9)} for the ${name}.`);
  if (!from) fail(`The ${name} must be *, or numbers such as 1,2 or 1..5 or 1/10, not ${quote(item)}.`);
  const read = (text: string): number => {
    const value = Math.round(Number(text) * unit);
    return field === YEARS && value < 100 ? value + (value < 70 ? 2000 : 1900) : value;
  };
  const stride = step === undefined ? unit : Math.round(Number(step) * unit);
  if (!(stride > 0 && stride < 2 ** 31)) fail(`The ${name}'s step must be above 0 and fit, not ${quote(step)}.`);
  const first = read(from);
  if (to !== undefined && read(to) < first) refuseBackward(item, field, 'systemd');
  // A range ends at its last step, and only that has to be in bounds.
  const last = to === undefined ? first : read(to) - ((read(to) - first) % stride);
  if (!(first >= low && last <= high)) fail(`The ${name} must be ${field.low} to ${field.high}, not ${quote(item)}.`);
  const isOpen = to === undefined && step !== undefined;
  if (isOpen && (field === FROM_END ? first - stride < low : first + stride > high))
    fail(`The step in ${quote(item)} is too long for the ${name} to come a second time, which systemd refuses.`);
  if (isOpen && field === FROM_END) return stepped(((first - 1) % stride) + 1, first, stride);
  const end = isOpen ? high : last;
  if ((end - first) / stride > 6000) fail(`${quote(item)} is more than 100 times a second. Repeat by an interval.`);
  return stepped(first, end, stride).map((value) => value / unit);
}

function readField(text: string, field: Field): number[] {
  if (text === '*') return stepped(field.low, field.high);
  const items = text.split(',');
  if (items.length > MOST_ITEMS) fail(`systemd takes at most ${MOST_ITEMS} items in a list.`);
  return sortedSet(items.flatMap((item) => readItem(item, field)));
}

function readDate(text: string): CronDays {
  const [, year = '*', month, sign, day] = /^(?:([^-~]*)-)?([^-~]*)([-~])([^-~]*)$/.exec(text) ?? [];
  if (!sign) fail(`${quote(text)} is neither a date such as *-*-01 nor a time such as 02:30.`);
  const isFromEnd = sign === '~' && day !== '*';
  return {
    years: year === '*' ? undefined : readField(year, YEARS),
    months: readField(month, MONTHS),
    monthDays: isFromEnd ? sortedSet(readField(day, FROM_END).map((back) => -back)) : readField(day, MONTH_DAYS),
  };
}

function readTime(text: string): CronTimes {
  const [hour, minute, second = '0', ...rest] = text.split(':');
  if (minute === undefined || rest.length > 0) fail(`A time is written 02:30 or 02:30:15, not ${quote(text)}.`);
  const [hours, minutes, seconds] = [readField(hour, HOURS), readField(minute, MINUTES), readField(second, SECONDS)];
  if (hours.length * minutes.length * seconds.length > MOST_TIMES)
    fail(`That is more than ${groupDigits(MOST_TIMES)} times a day. Repeat by an interval.`);
  return { hours, minutes, seconds };
}

export function parseSystemd(text: string): Cron {
  const { weekdays, date = '*-*', time = '0:0' } = splitParts(text);
  const days = { weekdays: weekdays === undefined ? undefined : readWeekdays(weekdays), ...readDate(date) };
  return { dialect: 'systemd', ...plainDays(days), ...readTime(time), misreadings: [] };
}

/** The abbreviations that a zone has in the year from an instant on, by their spelling in capitals. */
function abbreviationsOf(zone: Zone, from: Micros): Map<string, string> {
  return new Map(statesOfYear(zone, from).map(({ abbreviation }) => [abbreviation.toUpperCase(), abbreviation]));
}

/** As `splitZone`, but systemd looks among its host's own abbreviations first. One that holds all year is dropped. */
export function splitOnHost(
  written: string,
  host: Zone,
  from: Micros,
): { expression: string; zone?: string; abbreviation?: string } {
  const text = written.trim();
  const space = text.lastIndexOf(' ');
  const own = abbreviationsOf(host, from);
  const abbreviation = space > 0 && own.get(text.slice(space + 1).toUpperCase());
  if (!abbreviation || abbreviation === 'UTC' || abbreviation === host.name) return splitZone(text);
  return { expression: text.slice(0, space).trim(), ...(own.size > 1 && { abbreviation }) };
}
