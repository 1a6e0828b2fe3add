// Holiday calendars break RFC 5545 in small ways that strict parsers refuse, and a fault must name its line.
import type { System } from '../../engine/design/system';
import { expandRRule } from '../../engine/repeat/rrule/expand';
import { parseRRule } from '../../engine/repeat/rrule/parse';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { toDay } from '../../engine/time/calendar';
import { parseDateTime } from '../../engine/time/dateTimeText';
import type { DaySpan } from '../../engine/time/daySet';
import {
  DAY,
  dayOf,
  END_DAY,
  FIRST_YEAR,
  HOUR,
  justBefore,
  MINUTE,
  mod,
  SECOND,
  WEEK,
  type Day,
  type Micros,
  type Wall,
} from '../../engine/time/units';
import { collect, type HolidayReading } from './reading';
import { yearsOf } from './spans';

interface CalendarEvent {
  line: number;
  /** The values of each property, by its name in capitals. */
  values: Map<string, string[]>;
  isClosed: boolean;
}

const STAMP = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d)(?::?(\d\d))?(Z)?)?$/i;
const DURATION = /^\+?P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i;
/** The calendar repeats after this many years, weekdays and all. */
const CYCLE_YEARS = 400;

function unfold(text: string): { line: number; content: string }[] {
  const lines: { line: number; content: string }[] = [];
  text.split('\n').forEach((content, index) => {
    if (/^[ \t]/.test(content) && lines.length > 0) lines[lines.length - 1].content += content.slice(1);
    else if (content) lines.push({ line: index + 1, content });
  });
  return lines;
}

function readEvents(text: string): CalendarEvent[] {
  const events: CalendarEvent[] = [];
  let isInAlarm = false;
  for (const { line, content } of unfold(text)) {
    // A quoted parameter may hold a colon.
    const colon = content.replace(/"[^"]*"/g, (quoted) => '_'.repeat(quoted.length)).indexOf(':');
    if (colon < 0) continue;
    const [name, value] = [content.slice(0, colon).split(';')[0].trim().toUpperCase(), content.slice(colon + 1).trim()];
    const part = name === 'BEGIN' || name === 'END' ? value.toUpperCase() : undefined;
    const event = events.at(-1);
    if (part === 'VALARM' || part === 'VEVENT') isInAlarm = part === 'VALARM' && name === 'BEGIN';
    if (part === 'VEVENT' && name === 'BEGIN') events.push({ line, values: new Map(), isClosed: false });
    else if (!event || event.isClosed || isInAlarm || value === '') continue;
    else if (part === 'VEVENT') event.isClosed = true;
    else if (event.values.has(name)) event.values.get(name)!.push(value);
    else event.values.set(name, [value]);
  }
  return events;
}

/** A time in UTC is read in the system's zone, unless it is midnight, which is how some programs write a date. */
function readWall(text: string, { clock }: System): Wall {
  const match = STAMP.exec(text.trim());
  if (!match) throw new InputError(`${quote(text)} is not a date. iCalendar writes it like 20261225.`);
  const [, year, month, day, hours = '00', minutes = '00', seconds = '00', utc] = match;
  const { wall } = parseDateTime(`${year}-${month}-${day}${match[4] ? `T${hours}:${minutes}:${seconds}` : ''}`);
  return utc && mod(wall, DAY) !== 0 ? clock.wallAt(clock.scale.fromUnix(wall)) : wall;
}

function readDuration(text: string): Micros {
  const match = DURATION.exec(text);
  if (!match) throw new InputError(`${quote(text)} is not a duration. iCalendar writes it like P2D.`);
  return [WEEK, DAY, HOUR, MINUTE, SECOND].reduce((sum, unit, index) => sum + unit * Number(match[index + 1] ?? 0), 0);
}

/** Yearly events often start in 1900 or 1601. They are expanded whole cycles later, within the supported years. */
function yearsToShift(start: string): number {
  return Math.max(0, Math.ceil((FIRST_YEAR - Number(start.slice(0, 4))) / CYCLE_YEARS) * CYCLE_YEARS) || 0;
}

function holidaysOf({ values, isClosed }: CalendarEvent, moved: readonly string[], system: System): DaySpan[] {
  const one = (name: string): string | undefined => values.get(name)?.[0];
  const listed = (name: string): string[] => values.get(name)?.flatMap((value) => value.split(',')) ?? [];
  const dayIn = (text: string): Day => dayOf(readWall(text.split('/')[0], system));
  if (!isClosed) throw new InputError('It has no END:VEVENT; the file may have been cut off.');
  if (one('STATUS')?.toUpperCase() === 'CANCELLED') return [];
  const [written, end, duration, rule] = ['DTSTART', 'DTEND', 'DURATION', 'RRULE'].map(one);
  if (!written) throw new InputError('It has no DTSTART.');

  const years = rule && !/UNTIL/i.test(rule) ? yearsToShift(written) : 0;
  const shifted = (text: string): Wall =>
    readWall(years ? Number(text.slice(0, 4)) + years + text.slice(4) : text, system);
  const start = shifted(written);
  const stop = end ? shifted(end) : start + (duration ? readDuration(duration) : 0);
  if (stop < start) throw new InputError('It ends before it starts.');
  const extraDays = stop > start ? dayOf(justBefore(stop)) - dayOf(start) : 0;

  let days = [dayOf(start)];
  if (rule) {
    const { from, to } = yearsOf(system);
    const shift = toDay(from + years, 1, 1) - toDay(from, 1, 1);
    const [first, last] = [toDay(from, 1, 1) + shift, Math.min(END_DAY, toDay(to + 1, 1, 1) + shift)];
    const own = days.filter((day) => day >= first && day < last);
    days = [...own, ...expandRRule(parseRRule(rule), start).days(first, last)].map((day) => day - shift);
  }
  const dropped = new Set([...listed('EXDATE'), ...moved].map(dayIn));
  const name = nameOf(values);
  return [...new Set([...days, ...listed('RDATE').map(dayIn)])]
    .filter((day) => !dropped.has(day))
    .map((first) => ({ first, last: Math.min(first + extraDays, END_DAY - 1), name }));
}

function nameOf(values: CalendarEvent['values']): string | undefined {
  return values.get('SUMMARY')?.[0].replace(/\\([\\;,nN])/g, (_, letter) => (/n/i.test(letter) ? ' ' : letter));
}

export function readCalendarHolidays(text: string, system: System): HolidayReading {
  const reading: HolidayReading = { holidays: [], faults: [], headings: [] };
  const events = readEvents(text);
  // An event with a RECURRENCE-ID takes the place of one occurrence of the event with its UID.
  const movedByUid = new Map<string | undefined, string[]>();
  for (const { values } of events) {
    const [uid, moved] = [values.get('UID')?.[0], values.get('RECURRENCE-ID')?.[0]];
    if (moved) (movedByUid.get(uid) ?? movedByUid.set(uid, []).get(uid)!).push(moved);
  }
  for (const event of events) {
    const { values, line } = event;
    const uid = values.get('UID')?.[0];
    const isMaster = values.has('RRULE') && !values.has('RECURRENCE-ID');
    const moved = isMaster ? (movedByUid.get(uid) ?? []) : [];
    if (isMaster) movedByUid.delete(uid);
    collect(reading, line, () => {
      try {
        return holidaysOf(event, moved, system);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const name = nameOf(values);
        throw new InputError(`The event ${name ? `${quote(name)} ` : ''}cannot be read. ${error.message}`);
      }
    });
  }
  return reading;
}
