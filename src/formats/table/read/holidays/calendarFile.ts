// The events of a calendar as holidays.
import type { System } from '../../../../engine/design/system';
import { expandRRule } from '../../../../engine/repeat/rrule/expand';
import { parseRRule, type RRule } from '../../../../engine/repeat/rrule/parse';
import { InputError } from '../../../../engine/support/errors';
import { quote } from '../../../../engine/support/text';
import { toDay } from '../../../../engine/time/calendar';
import { parseDateTime } from '../../../../engine/time/dateTimeText';
import type { DaySpan } from '../../../../engine/time/daySet';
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
} from '../../../../engine/time/units';
import { chosenRoles, layoutOf } from '../sheet/columns';
import { leftOut, readRow, type Choices, type Outcome, type Row } from '../sheet/reading';
import { readEvents, textOf, type CalendarEvent } from './calendarEvents';
import { columnQuestion } from './columnDoubts';
import { refuseManyHolidays, type FoundDays, type HolidayReading, type HolidayRole } from './reading';
import { yearsOf } from './spans';
import { saysWorked } from './words';
import { asWorked } from './workedDays';

const STAMP = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d)(?::?(\d\d))?(Z)?)?$/i;
const DURATION = /^\+?P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i;
/** The calendar repeats after this many years, weekdays and all. */
const CYCLE_YEARS = 400;
/** The columns in which events are shown, where some event has them. */
const PROPERTIES: [name: string, title: string, role: HolidayRole][] = [
  ['DTSTART', 'Start', 'start'],
  ['DTEND', 'End', 'day-after'],
  ['SUMMARY', 'Summary', 'name'],
  ['RRULE', 'Rule', 'ignore'],
  ['CATEGORIES', 'Categories', 'ignore'],
  ['LOCATION', 'Location', 'ignore'],
  ['DESCRIPTION', 'Description', 'ignore'],
];
/** The roles that may be given to the columns of a calendar, other than its dates. */
const CALENDAR_ROLES = ['name', 'filter', 'ignore'] as const;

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

function isTooEarly(stamp: string): boolean {
  return Number(/^\d{4}/.exec(stamp.trim())?.[0]) < FIRST_YEAR;
}

/** Yearly events often start in 1900 or 1601. They are expanded whole cycles later, within the supported years. */
function yearsToShift(start: string): number {
  return Math.max(0, Math.ceil((FIRST_YEAR - Number(start.slice(0, 4))) / CYCLE_YEARS) * CYCLE_YEARS) || 0;
}

/** An UNTIL in UTC is an instant, and the rule runs on the wall clock. */
function ruleOf(text: string, { clock }: System, laterYears: number): RRule {
  const rule = parseRRule(text.replace(/(?<=UNTIL=)\d{4}/i, (year) => `${Number(year) + laterYears}`));
  if (!rule.until?.isUtc) return rule;
  const { wall } = rule.until;
  // The first or last second of a day in UTC is how some programs write that date.
  const isDate = mod(wall + SECOND, DAY) <= SECOND;
  return { ...rule, until: { wall: isDate ? wall : clock.wallAt(clock.scale.fromUnix(wall)), isUtc: false } };
}

function holidaysOf({ values, isClosed }: CalendarEvent, moved: readonly string[], system: System): DaySpan[] {
  const one = (name: string): string | undefined => values.get(name)?.[0];
  const listed = (name: string): string[] => values.get(name)?.flatMap((value) => value.split(',')) ?? [];
  const dayIn = (text: string): Day => dayOf(readWall(text.split('/')[0], system));
  const daysListed = (texts: string[]): Day[] => texts.filter((text) => !isTooEarly(text)).map(dayIn);
  if (!isClosed) throw new InputError('It has no END:VEVENT; the file may have been cut off.');
  const [written, end, duration, rule] = ['DTSTART', 'DTEND', 'DURATION', 'RRULE'].map(one);
  if (!written) throw new InputError('It has no DTSTART.');

  const years = yearsToShift(written);
  const shifted = (text: string): Wall =>
    readWall(years ? Number(text.slice(0, 4)) + years + text.slice(4) : text, system);
  const start = shifted(written);
  const stop = end ? shifted(end) : start + (duration ? readDuration(duration) : 0);
  if (stop < start) throw new InputError('It ends before it starts.');
  const extraDays = stop > start ? dayOf(justBefore(stop)) - dayOf(start) : 0;

  let days = years ? [] : [dayOf(start)];
  if (rule) {
    const { from, to } = yearsOf(system);
    const shift = toDay(from + years, 1, 1) - toDay(from, 1, 1);
    const [first, last] = [toDay(from, 1, 1) + shift, Math.min(END_DAY, toDay(to + 1, 1, 1) + shift)];
    const own = [dayOf(start)].filter((day) => day >= first && day < last);
    days = [...own, ...expandRRule(ruleOf(rule, system, years), start).days(first, last)].map((day) => day - shift);
  }
  const dropped = new Set(daysListed([...listed('EXDATE'), ...moved]));
  return [...new Set([...days, ...daysListed(listed('RDATE'))])]
    .filter((day) => !dropped.has(day))
    .map((first) => ({ first, last: Math.min(first + extraDays, END_DAY - 1) }));
}

/** An event with a RECURRENCE-ID takes the place of one occurrence of the event with its UID. */
function movedOccurrences(events: readonly CalendarEvent[]): string[][] {
  const byUid = new Map<string | undefined, string[]>();
  for (const { values } of events) {
    const [uid, moved] = [values.get('UID')?.[0], values.get('RECURRENCE-ID')?.[0]];
    if (moved) (byUid.get(uid) ?? byUid.set(uid, []).get(uid)!).push(moved);
  }
  return events.map(({ values }) => {
    if (!values.has('RRULE') || values.has('RECURRENCE-ID')) return [];
    const uid = values.get('UID')?.[0];
    const moved = byUid.get(uid) ?? [];
    byUid.delete(uid);
    return moved;
  });
}

function readEvent(event: CalendarEvent, name: string, moved: readonly string[], system: System): Outcome<FoundDays> {
  if (event.isClosed && textOf(event, 'STATUS').toUpperCase() === 'CANCELLED') return leftOut('Cancelled.');
  try {
    const results = holidaysOf(event, moved, system).map((span) => ({ ...span, ...(name && { name }) }));
    const whyNone = event.values.has('RRULE')
      ? "Does not fall in the design's years."
      : `Days before ${FIRST_YEAR} are left out.`;
    if (results.length === 0) return leftOut(whyNone);
    return saysWorked(name) || saysWorked(textOf(event, 'CATEGORIES'))
      ? asWorked(results, system)
      : { status: 'read', results };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The event ${name ? `${quote(name)} ` : ''}cannot be read. ${error.message}`);
  }
}

export function isCalendar(text: string): boolean {
  return /^[ \t]*BEGIN:[ \t]*V(CALENDAR|EVENT)/im.test(text);
}

/** Lines end in \n. Each event is a row. */
export function readCalendarHolidays(text: string, system: System, choices: Choices = {}): HolidayReading {
  const events = readEvents(text);
  const shown = PROPERTIES.filter(([name]) => events.some(({ values }) => values.has(name)));
  const titles = shown.map(([, title]) => title);
  const cellOf = (event: CalendarEvent, name: string): string =>
    name === 'DESCRIPTION' ? textOf(event, name).split('\n')[0] : textOf(event, name).replaceAll('\n', ' ');
  const all = events.map((event): Row => ({ line: event.line, cells: shown.map(([name]) => cellOf(event, name)) }));
  const chosen = chosenRoles(choices, titles, CALENDAR_ROLES);
  const isFixed = shown.map(([name]) => /^(DT|RRULE)/.test(name));
  const roles = shown.map(([, , role], index) => (isFixed[index] ? role : (chosen[index] ?? role)));
  const { columns, whyFiltered } = layoutOf(titles, roles, all, choices);
  const open = [...roles.keys()].filter((index) => roles[index] === 'ignore' && !chosen[index] && !isFixed[index]);
  const questions = [
    columnQuestion({ titles, roles, rows: all.filter((row) => !whyFiltered(row)) }, open) ?? [],
  ].flat();
  const moved = movedOccurrences(events);
  let count = 0;
  const rows = all.map((row, index) => {
    const name = row.cells.filter((cell, column) => cell && roles[column] === 'name').join(', ');
    const filtered = whyFiltered(row);
    const read = readRow(row, questions, () =>
      filtered ? leftOut(filtered) : readEvent(events[index], name, moved[index], system),
    );
    refuseManyHolidays((count += read.results.length));
    return read;
  });
  const offered = columns.map((column, index) => ({ ...column, offered: isFixed[index] ? [] : CALENDAR_ROLES }));
  return { columns: offered, rows, questions, notes: [] };
}
