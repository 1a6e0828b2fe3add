import { InputError } from '../support/errors';
import { pad, quote } from '../support/text';
import { formatDate, toDay } from './calendar';
import { exists, settleDate, type DaysInSpan } from './settleDate';
import { DAY, FIRST_YEAR, HOUR, LAST_YEAR, MINUTE, SECOND, type Day, type Micros, type Wall } from './units';
import { leadingDate, plainText } from './writtenDate';
import { impossible, offsetAt, timeAt, type WrittenTime } from './writtenTime';

export { formatDate };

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
  /** The same in the extended form of ISO 8601, which every release reads. */
  iso: string;
}

const STORED = /^(\d{4})-(\d\d)-(\d\d)T([01]\d|2[0-3]):([0-5]\d)$/;
const BASIC_DATE = /^(\d{4})(\d\d)(\d\d)(?!\d)/;
const BASIC_TIME = /(?<=\dT)\d{4}(\d\d)?(?![\d:])/i;
const BEFORE_TIME = /^(?:T|_|,? +(?:at |um )?)/i;
const ABBREVIATION = /(?<![a-z])(?!(?<!\s)w\d\d)[a-z][a-z\d+-]*$/i;
const TAG = /^(!?)([a-z_][\w-]*)=(.+)$/;

/** Takes off the brackets of RFC 9557: a zone, then tags, which may be passed over unless marked with "!". */
function splitBrackets(text: string): { plain: string; zone?: string } {
  const start = text.indexOf('[');
  if (start < 0 || !text.endsWith(']')) return { plain: text };
  const parts = text.slice(start + 1, -1).split('][');
  const zone = TAG.test(parts[0]) ? undefined : parts.shift()!.replace(/^!/, '');
  for (const part of parts) {
    const tag = TAG.exec(part);
    if (!tag || (tag[1] && !/^!u-ca=(iso8601|gregory)$/.test(part)))
      throw new InputError(`${quote(text)} has ${quote(`[${part}]`)}, which is not supported.`);
  }
  return { plain: text.slice(0, start).trimEnd(), zone };
}

/** Nearly every date-time in a design is in this form, which needs no vocabulary. Any fault is left to the full reading. */
function inStoredForm(iso: string): DateTimeText | undefined {
  const match = STORED.exec(iso);
  if (!match) return undefined;
  const [, year, month, day, hour, minute] = match.map(Number);
  if (year < FIRST_YEAR || year > LAST_YEAR || !exists(year, month, day)) return undefined;
  const wall = toDay(year, month, day) * DAY + hour * HOUR + minute * MINUTE;
  return { wall, isLeapSecond: false, isDateOnly: false, iso };
}

/** `abbreviations` are the zone's. A rule may name its own time UTC or PM, and then the word means that. */
export function parseDateTime(written: string, abbreviations: readonly string[] = [], span?: DaysInSpan): DateTimeText {
  const stored = inStoredForm(written);
  if (stored) return stored;
  const text = plainText(written.trim());
  const { plain, zone } = splitBrackets(text);
  const unreadable = (): never => {
    throw new InputError(`${quote(text)} is not a date and time. Write it like 2026-03-29T08:00.`);
  };
  const extended = plain.replace(BASIC_DATE, '$1-$2-$3').replace(BASIC_TIME, (time) => time.match(/../g)!.join(':'));
  const last = ABBREVIATION.exec(extended)?.[0].toUpperCase();
  const isOwn = abbreviations.some((own) => own.toUpperCase() === last);
  const body = isOwn ? extended.slice(0, -last!.length) : extended;
  const date = leadingDate(body) ?? unreadable();
  const day = settleDate({ ...date, text }, extended.slice(date.end), span);
  const joint = BEFORE_TIME.exec(body.slice(date.end))?.[0] ?? '';
  const time = joint ? timeAt(body, date.end + joint.length) : undefined;
  if (time ? time.form === 'number' : /^T/i.test(joint)) unreadable();
  if (time?.form === 'word' && time.time === 0) {
    const spellings = ['00:00', '24:00'].map((edge) => `${formatDate(day)} ${edge}${extended.slice(time.end)}`);
    throw new InputError(`${quote(text)} may start or end that day. Write ${spellings.join(' or ')}.`, spellings);
  }
  const rest = extended.slice(time?.end ?? date.end);
  const result: DateTimeText = {
    wall: day * DAY + (time?.time ?? 0),
    isLeapSecond: time?.isLeapSecond ?? false,
    isDateOnly: !time,
    ...(zone !== undefined && { zone }),
    iso: formatDate(day) + (time ? (/^T/i.test(joint) ? joint : ' ') + time.iso : '') + rest + text.slice(plain.length),
  };
  const suffix = rest.trim();
  if (suffix === '') return result;
  const offset = isOwn ? undefined : offsetAt(suffix, 0);
  if (offset && Math.abs(offset.offset) >= 26 * HOUR) impossible(text, 'no zone has that offset');
  if (offset?.end === suffix.length) return { ...result, offset: offset.offset };
  return suffix.toUpperCase() === last ? { ...result, abbreviation: suffix } : unreadable();
}

export function parseDate(written: string, span?: DaysInSpan): Day {
  const text = plainText(written.trim());
  const date = leadingDate(text);
  if (date?.end !== text.length) throw new InputError(`${quote(text)} is not a date. Write it like 2026-12-25.`);
  return settleDate({ ...date, text }, '', span);
}

/** Text that is a time of day and nothing else. */
export function readTimeOfDay(written: string): WrittenTime {
  const text = plainText(written.trim());
  const time = timeAt(text, 0);
  if (time?.end === text.length && !time.isLeapSecond) return time;
  throw new InputError(`${quote(text)} is not a time of day. Write it like 06:00.`);
}

/** The time since midnight. */
export function parseTimeOfDay(written: string): Micros {
  return readTimeOfDay(written).time % DAY;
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
