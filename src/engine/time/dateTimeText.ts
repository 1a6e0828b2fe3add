import { InputError } from '../support/errors';
import { pad, quote } from '../support/text';
import { daysInMonth, toDate, toDay } from './calendar';
import { splitBrackets, to24Hours, toExtendedForm } from './dateTimeSpellings';
import { DAY, FIRST_YEAR, HOUR, LAST_YEAR, MINUTE, SECOND, type Day, type Micros, type Wall } from './units';

/** Date-time text, read without a zone. */
export interface DateTimeText {
  /** A leap second is held as second 59, with `isLeapSecond` set. */
  wall: Wall;
  isLeapSecond: boolean;
  isDateOnly: boolean;
  offset?: Micros;
  abbreviation?: string;
  /** The zone in brackets. */
  zone?: string;
}

const DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?!\d)/;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d))?(?:[.,](\d+))?/;
/** The form that the page writes. */
const PLAIN = /^\d{4}-\d\d-\d\dT\d\d:\d\d$/;
const OFFSET = /^([+\u2212-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?$/;
const ABBREVIATION = /^[A-Za-z][A-Za-z0-9+-]*$/;

function impossible(text: string, cause: string, suggestions: string[] = []): never {
  const offer = suggestions.length > 0 ? ` The nearest real ones are ${suggestions.join(' and ')}.` : '';
  throw new InputError(`${quote(text)} does not exist: ${cause}.${offer}`, suggestions);
}

function readDate(text: string, match: RegExpExecArray): Day {
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  if (year < FIRST_YEAR || year > LAST_YEAR) {
    throw new InputError(`${quote(text)} is outside the supported years, ${FIRST_YEAR} to ${LAST_YEAR}.`);
  }
  if (month < 1 || month > 12) impossible(text, `there is no month ${month}`);
  const length = daysInMonth(year, month);
  if (day >= 1 && day <= length) return toDay(year, month, day);
  const before = toDay(year, month, day < 1 ? 0 : length);
  const suggestions = [before, before + 1].map((near) => formatDate(near) + match.input.slice(match[0].length));
  return impossible(text, `that month has days 1 to ${length}`, suggestions);
}

function readTime(text: string, match: RegExpExecArray): Micros {
  const [hours, minutes, seconds] = [Number(match[1]), Number(match[2]), Number(match[3] ?? 0)];
  const unit = match[3] === undefined ? MINUTE : SECOND;
  const fraction = match[4] === undefined ? 0 : Math.round(Number(`0.${match[4]}`) * unit);
  const time = hours * HOUR + minutes * MINUTE + Math.min(seconds, 59) * SECOND + fraction;
  if (minutes > 59) impossible(text, `there is no minute ${minutes}`);
  if (seconds > 60) impossible(text, `there is no second ${seconds}`);
  if (time > DAY) impossible(text, 'a day ends at 24:00');
  return time;
}

function readOffset(text: string, [, sign, hours, minutes = '0', seconds = '0']: RegExpExecArray): Micros {
  if (Number(hours) > 25 || Number(minutes) > 59 || Number(seconds) > 59) impossible(text, 'no zone has that offset');
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '+' ? size : 0 - size;
}

/** `abbreviations` are the zone's. A rule may name its own time UTC or PM, and then the word means that. */
export function parseDateTime(written: string, abbreviations: readonly string[] = []): DateTimeText {
  if (PLAIN.test(written)) {
    const wall = readDate(written, DATE.exec(written)!) * DAY + readTime(written, TIME.exec(written.slice(11))!);
    return { wall, isLeapSecond: false, isDateOnly: false };
  }
  const text = written.trim();
  const { plain, zone } = splitBrackets(text);
  const endsIn = (word: string): boolean => plain.slice(-word.length).toUpperCase() === word;
  const isOwn = (word: string): boolean => endsIn(word) && abbreviations.some((own) => own.toUpperCase() === word);
  const extended = DATE.test(plain) && plain[13] === ':' ? plain : toExtendedForm(plain);
  const iso = !/m/i.test(plain) || isOwn('AM') || isOwn('PM') ? extended : to24Hours(extended);
  const unreadable = (): never => {
    throw new InputError(`${quote(text)} is not a date and time. Write it like 2026-03-29T08:00.`);
  };
  const date = DATE.exec(iso) ?? unreadable();
  const afterDate = iso.slice(date[0].length);
  const timeText = afterDate.replace(/^(T|\s+)/i, '');
  const time = timeText === afterDate ? null : TIME.exec(timeText);
  const result: DateTimeText = {
    wall: readDate(text, date) * DAY + (time ? readTime(text, time) : 0),
    isLeapSecond: time?.[3] === '60',
    isDateOnly: !time,
  };
  if (zone !== undefined) result.zone = zone;
  const suffix = (time ? timeText.slice(time[0].length) : afterDate).trim();
  if (suffix === '') return result;
  if (!time && /^T/i.test(afterDate)) unreadable();
  const offset = OFFSET.exec(suffix);
  if (offset) result.offset = readOffset(text, offset);
  else if (suffix.toUpperCase() === 'Z' || (suffix.toUpperCase() === 'UTC' && !isOwn('UTC'))) result.offset = 0;
  else if (ABBREVIATION.test(suffix)) result.abbreviation = suffix;
  else unreadable();
  return result;
}

export function parseDate(written: string): Day {
  const text = written.trim();
  const date = DATE.exec(text);
  if (date?.[0] !== text) throw new InputError(`${quote(text)} is not a date. Write it like 2026-12-25.`);
  return readDate(text, date);
}

/** "06:00" or "6:00 AM" as the time since midnight. */
export function parseTimeOfDay(written: string): Micros {
  const text = written.trim();
  const plain = to24Hours(text);
  const time = TIME.exec(plain);
  if (time?.[0] !== plain || time[3] === '60') {
    throw new InputError(`${quote(text)} is not a time of day. Write it like 06:00.`);
  }
  return readTime(text, time) % DAY;
}

export function formatDate(day: Day): string {
  const date = toDate(day);
  return `${date.year}-${pad(date.month)}-${pad(date.day)}`;
}

interface TimeOptions {
  /** Write `:00` seconds too. */
  withSeconds?: boolean;
  isLeapSecond?: boolean;
}

/** "08:00", "08:00:30" or "08:00:30.250": as many digits as the time needs. */
export function formatTimeOfDay(time: Micros, { withSeconds, isLeapSecond }: TimeOptions = {}): string {
  const minutes = `${pad(Math.floor(time / HOUR))}:${pad(Math.floor(time / MINUTE) % 60)}`;
  const rest = Math.floor(time % MINUTE) + (isLeapSecond ? SECOND : 0);
  if (rest === 0 && !withSeconds) return minutes;
  const fraction = rest % SECOND === 0 ? '' : `.${pad(rest % SECOND, 6).replace(/000$/, '')}`;
  return `${minutes}:${pad(Math.floor(rest / SECOND))}${fraction}`;
}

/** "2026-03-29T08:00". */
export function formatWall(wall: Wall, options?: TimeOptions): string {
  const day = Math.floor(wall / DAY);
  return `${formatDate(day)}T${formatTimeOfDay(wall - day * DAY, options)}`;
}

/** "+05:30". */
export function formatOffset(offset: Micros): string {
  return (offset < 0 ? '-' : '+') + formatTimeOfDay(Math.abs(offset));
}
