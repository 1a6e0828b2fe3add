// One row of a list, by the roles of its columns.
import type { System } from '../../../../engine/design/system';
import { InputError } from '../../../../engine/support/errors';
import { quote } from '../../../../engine/support/text';
import { weekdayClash } from '../../../../engine/time/settleDate';
import { toDay, weekdayOf } from '../../../../engine/time/calendar';
import { END_DAY } from '../../../../engine/time/units';
import { roleAnswer } from '../sheet/columns';
import { monthNamed, weekdayNamed } from '../../../../engine/time/dateWords';
import { Doubtful, quoteRow, type Choices } from '../sheet/reading';
import { timeOfDayIn, type WrittenDate } from '../sheet/writtenDates';
import { continuesDate, leftoverIn } from './dateCell';
import { isOnlyDates, yearIn, type ListRow } from './listBody';
import { completed, momentOf, type WrittenRange } from './listDays';
import type { FoundDays, HolidayRole } from './reading';
import { daysIn } from './words';

export interface List {
  titles: readonly string[];
  roles: readonly HolidayRole[];
  /** The columns that say yes or no to a holiday, or to work. A workday column may hold make-up dates instead. */
  flags: readonly number[];
  /** The columns that say what kind of day it is. */
  kinds: readonly number[];
  /** Whether the user gave the column its role. */
  isChosen: readonly boolean[];
  /** The end columns whose midnights are mere dates, because no end has another time. */
  plainEnds: ReadonlySet<number>;
  /** Whether every name starts with a weekday, which is then no part of it. */
  namesWeekdays: boolean;
  choices: Choices;
  system: System;
}

/** The dates of a start column, with the end column that goes with it. */
export interface Entry {
  column: number;
  end?: number;
  ranges: WrittenRange[];
}

/** A longer cell is a description, and the dates in it are history. */
const LONGEST_END = 40;
const FIRST_WORD = /^[[(（]?(\p{L}+(?:-feira)?)(?:[\])）.,:]+ *|(?= ))[ ,:|–—-]*/u;
const LAST_WORD = /(?:[,:]| [|–—-])? [[(]?(\p{L}+(?:-feira)?)[\]).]*$/u;
const NOTHING = /^([^\p{L}\d]*|#?n\/?a|nan|null|none)$/iu;

function fail(row: ListRow, cause: string): never {
  throw new InputError(`${quoteRow(row)} ${cause}`);
}

function isEnd(role: HolidayRole): boolean {
  return role === 'end' || role === 'day-after';
}

/** The column of that role which belongs to a date's. Where there is one start, it may be anywhere. */
function companion({ roles }: List, column: number, test: (role: HolidayRole) => boolean): number | undefined {
  const next = roles.indexOf('start', column + 1);
  const isSole = roles.indexOf('start') === roles.lastIndexOf('start');
  const index = roles.findIndex(
    (role, other) => test(role) && (isSole || (other > column && (next < 0 || other < next))),
  );
  return index < 0 ? undefined : index;
}

function weekdayColumn(list: List, column: number): number | undefined {
  const { roles } = list;
  const weekdays = [...roles.keys()].filter((index) => roles[index] === 'weekday');
  const dates = [...roles.keys()].filter((index) => roles[index] === 'start' || isEnd(roles[index]));
  if (weekdays.length === dates.length) return weekdays[dates.indexOf(column)];
  return weekdays.length === 1 && column === (dates.find((index) => roles[index] === 'start') ?? column)
    ? weekdays[0]
    : undefined;
}

/** With the weekday and the time from the columns beside it. */
function inContext(date: WrittenDate, { cells }: ListRow, list: List, column: number): WrittenDate {
  const weekday = weekdayNamed((cells[weekdayColumn(list, column) ?? -1] ?? '').replace(/^\((.*)\)$/, '$1'));
  const time = list.roles[column + 1] === 'time' ? timeOfDayIn(cells[column + 1] ?? '') : undefined;
  return { ...date, weekday: date.weekday ?? weekday, time: date.time ?? time };
}

function dateFromParts({ cells }: ListRow, { roles }: List): WrittenDate | undefined {
  const [month, day] = (['month', 'day'] as const).map((role) => cells[roles.indexOf(role)] ?? '');
  const date = { month: monthNamed(month) ?? Number(month), day: Number(/^(\d+)(st|nd|rd|th|\.)?$/.exec(day)?.[1]) };
  return date.month && date.day ? { ...date, text: `${day}, ${month}`, start: 0, end: 0, isDayFirst: true } : undefined;
}

/** What is written, before anything is settled. */
export function entriesOf(row: ListRow, list: List): Entry[] {
  return list.roles.flatMap((role, column): Entry[] => {
    const own = role === 'day' ? dateFromParts(row, list) : undefined;
    const written: WrittenRange[] = own
      ? [[own, own]]
      : role === 'start' || role === 'workday'
        ? (row.parts[column]?.ranges ?? [])
        : [];
    if (written.length === 0) return [];
    const end = role === 'workday' ? undefined : companion(list, column, isEnd);
    const last = row.parts[end ?? -1]?.ranges[0]?.[1];
    const first = inContext(written[0][0], row, list, column);
    const ownLast = written[0][0] === written[0][1] ? first : written[0][1];
    const range: WrittenRange = [first, last ? inContext(last, row, list, end!) : ownLast];
    return [{ column, end: last && end, ranges: written.with(0, range) }];
  });
}

function refuseUnread(row: ListRow, entries: readonly Entry[], { roles, titles, isChosen }: List): void {
  const { cells, parts } = row;
  if (entries.length === 0 && cells.some((cell) => /^\d{5}$/.test(cell)))
    fail(row, "has no date, but perhaps a spreadsheet's day number. Format the column as dates and save it again.");
  if (entries.length === 0)
    fail(row, 'has no date that can be read. Write it like 2026-12-25, 25.12.2026 or 25 Dec 2026.');
  roles.forEach((role, index) => {
    if (NOTHING.test(cells[index] ?? '')) return;
    const { ranges, isLoose } = parts[index];
    const isUntitled = role === 'ignore' && !isChosen[index] && !titles[index];
    if (isUntitled && roles[index - 1] === 'start' && /^([2-9]|[12]\d|3[01])$/.test(cells[index]))
      throw new Doubtful(
        `${quoteRow(row)} has a number after its date, which may be another day.`,
        roleAnswer('Pass over the number', { [index]: 'ignore' }),
      );
    if (role === 'start' && ranges.length === 0) fail(row, `has ${quote(cells[index])} in place of a date.`);
    if (role === 'start' && isLoose)
      fail(row, 'may be two days or a range. Put each on its own line, or write "to" between them.');
    if (isEnd(role) && ranges.length !== 1) fail(row, 'has an end that is not a date.');
    if (role === 'days' && !daysIn(cells[index]))
      throw new Doubtful(
        `${quoteRow(row)} has a length that is not a number of days.`,
        roleAnswer('Pass over the lengths', { [index]: 'ignore' }),
      );
    if (role === 'name' ? isChosen[index] : !isUntitled || cells[index].length > LONGEST_END) return;
    if (continuesDate(cells[index]) || (role === 'name' && isOnlyDates(parts[index]) && ranges[0][0].year))
      throw new Doubtful(
        `${quoteRow(row)} has a date in its name, which may be its end.`,
        roleAnswer('Take it as mere text', { [index]: role }),
      );
  });
}

function refuseClash(row: ListRow, date: WrittenDate, list: List, column: number): void {
  const clash = weekdayClash(date);
  if (!clash) return;
  const index = weekdayColumn(list, column);
  if (index === undefined) fail(row, clash);
  throw new Doubtful(`${quoteRow(row)} ${clash}`, roleAnswer('Trust the dates', { [index]: 'ignore' }));
}

/** A name may start with a weekday of its own, as "Viernes Santo" and "Lundi de Pâques" do, but not every name. */
export function namesWeekdays(rows: readonly ListRow[]): boolean {
  const rests = rows.flatMap(({ parts }) => parts.flatMap(({ ranges, rest }) => (ranges.length > 0 && rest) || []));
  return rests.every(
    (rest) => weekdayNamed(FIRST_WORD.exec(rest)?.[1] ?? '') !== undefined && !/^\S+ (\p{Ll}|Sai?nt)/u.test(rest),
  );
}

/** Without the date's own weekday, where that stands beside it and is short or set apart. */
function withoutWeekday(rest: string, date: WrittenDate, list: List): string {
  const weekday = date.year && date.month && weekdayOf(toDay(date.year, date.month, date.day));
  const own = [FIRST_WORD.exec(rest), date.start > 0 ? LAST_WORD.exec(rest) : null].find(
    (match) =>
      match &&
      weekdayNamed(match[1]) === weekday &&
      (list.namesWeekdays || match[1].length <= 3 || match[0].trim() !== match[1]),
  );
  return own ? rest.slice(0, own.index) + rest.slice(own.index + own[0].length) : rest;
}

function nameOf(row: ListRow, { column, end }: Entry, ranges: readonly WrittenRange[], list: List): string | undefined {
  const { roles } = list;
  const rests = [column, end].flatMap((index) => (roles[column] === 'start' && row.parts[index ?? -1]?.rest) || []);
  const stray = rests.map((rest) => leftoverIn(rest, ranges.flat())).find(Boolean);
  if (stray) {
    const advice = 'Write a range like 2026-08-03 to 2026-08-14, or put the name in a column of its own.';
    fail(row, `is not understood: ${quote(stray)} may be part of a date. ${advice}`);
  }
  const named = row.cells.filter((cell, index) => roles[index] === 'name' && !NOTHING.test(cell));
  const name = (named.length > 0 ? named : rests.filter((rest) => /\p{L}/u.test(rest))).join(', ');
  return (named.length > 0 ? name : withoutWeekday(name, ranges[0][0], list)) || undefined;
}

/** Throws an `InputError` unless the whole row is understood. */
export function spansOf(row: ListRow, entries: readonly Entry[], list: List): FoundDays[] {
  const { roles, titles, system } = list;
  refuseUnread(row, entries, list);
  return entries.flatMap((entry) => {
    const { column, end } = entry;
    const ownYear = yearIn(row.cells[roles.indexOf('year')] ?? '') ?? yearIn(titles[column]);
    const ranges = completed(entry.ranges, ownYear ?? row.year ?? list.choices.year);
    const name = nameOf(row, entry, ranges, list);
    const isWorked = roles[column] === 'workday';
    const length =
      (!isWorked && daysIn(row.cells[companion(list, column, (role) => role === 'days') ?? -1] ?? '')) || 1;
    return ranges.map(([firstDate, lastDate]) => {
      const [start, stop] = [firstDate, lastDate].map((date) => momentOf(date, system));
      refuseClash(row, firstDate, list, column);
      refuseClash(row, lastDate, list, end ?? column);
      if (stop.day < start.day) fail(row, 'ends before it starts.');
      // An instant that is midnight only on the system's clock was not written as a mere date.
      const endsAtMidnight = stop.time === 0 && (lastDate.time !== 0 || !list.plainEnds.has(end ?? -1));
      const isExclusive = roles[end ?? -1] === 'day-after' || endsAtMidnight;
      const last = Math.max(start.day + length - 1, stop.day - Number(isExclusive));
      return {
        first: start.day,
        last: Math.min(last, END_DAY - 1),
        ...(name && { name }),
        ...(isWorked && { isWorked }),
      };
    });
  });
}
