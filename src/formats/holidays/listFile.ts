// CSV and plain text. Nothing is guessed or dropped: a row is read, is a heading, waits for an answer, or is a fault.
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import type { DaySpan } from '../../engine/time/daySet';
import { FIRST_YEAR, LAST_YEAR, type Day } from '../../engine/time/units';
import { dayInWords } from '../../engine/words/time';
import { findBody } from './listBody';
import { couldBeName, findColumns, isWeekdayName, type Columns } from './listColumns';
import { readRows, type Row } from './listRows';
import { collect, type DateOrder, type HolidayReading } from './reading';
import { CELL_BREAK, dayIn, evidentOrder, isAmbiguous, type WrittenDate } from './writtenDates';

const RANGE_JOINT = /^\s*(-+|–|—|\.\.+|…|\/|~|to|until|till|through|thru|bis|au|al?)\s*$/i;
const SHORT_START = /(?<!\d)\d\d?(\.|st|nd|rd|th)?(\d\d?\.?| ?\p{L}{3,9}\.?)?( ?[-–—/&+] ?| (to|bis|and|und) )$/u;
const SHORT_END = /^ ?[-–—/&+] ?\d\d?(?![\d\p{L}])(?!\.? \p{L})/u;
/** Perhaps a weekday: "(Fri) Christmas" after a date, or "Christmas: Friday" before one. */
const WORD_APART = /^ ?\((\p{L}{2,10}\.?)\)|: (\p{L}{2,10}\.?),? ?$/u;
const MARKS = new Set(' \t\u00a0,;:|-–—•*·');

function fail({ cells }: Row, cause: string): never {
  throw new InputError(`${quote(cells.filter(Boolean).join(', '))} ${cause}`);
}

function trimMarks(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && MARKS.has(text[start])) start++;
  while (start < end && MARKS.has(text[end - 1])) end--;
  return text.slice(start, end);
}

function withoutWeekday(cell: string): string {
  return cell.replace(WORD_APART, (all, a, b) => (isWeekdayName(a ?? b) ? '' : all));
}

/** What stands around the dates in a line of plain text. */
function nameAround({ text, dates }: Row, delimiter: string): string {
  const parts = [text.slice(0, dates[0].start), text.slice(dates.at(-1)!.end)].map((part) =>
    part
      .split(CELL_BREAK)
      .map((cell) => trimMarks(withoutWeekday(cell)))
      .filter((cell) => cell && !isWeekdayName(cell))
      .join(delimiter === '\t' ? ' ' : `${delimiter} `),
  );
  return parts
    .filter(Boolean)
    .join(' ')
    .replace(/^\((.*)\)$/, '$1');
}

function nameOf(row: Row, columns: Columns, delimiter: string): string | undefined {
  const { cells, dates } = row;
  const isOwnCell = cells[dates[0].column] === row.text.slice(dates[0].start, dates[0].end);
  const around = isOwnCell && columns.name !== undefined ? undefined : nameAround(row, delimiter);
  return (
    (around === undefined ? withoutWeekday(cells[columns.name!] ?? '') : couldBeName(around) ? around : '') || undefined
  );
}

/** The row's dates as pairs of a first and a last. */
function rangesOf(row: Row, { first, last }: Columns, isNamed: boolean): [WrittenDate, WrittenDate][] {
  const { text, cells } = row;
  const dates = row.dates.filter(({ column }) => first === undefined || column === first);
  if (dates.length === 0) fail(row, 'has no date in its date column.');
  if (
    SHORT_START.test(text.slice(Math.max(0, dates[0].start - 20), dates[0].start)) ||
    SHORT_END.test(text.slice(dates.at(-1)!.end))
  )
    fail(row, 'seems to be a range. Write both of its ends in full, like 2026-08-03 to 2026-08-14.');
  if (last !== undefined && /[\p{L}\d]/u.test(cells[last] ?? ''))
    return [[dates[0], row.dates.find(({ column }) => column === last) ?? fail(row, 'has an end that is not a date.')]];

  const ranges: [WrittenDate, WrittenDate][] = [];
  for (const date of dates) {
    const open = ranges.at(-1);
    if (open && open[0] === open[1] && RANGE_JOINT.test(text.slice(open[1].end, date.start))) open[1] = date;
    else ranges.push([date, date]);
  }
  if (dates.length !== 2 || ranges.length !== 2) return ranges;
  if (isNamed && dates[0].column !== dates[1].column) return [[dates[0], dates[1]]];
  return fail(row, 'may be two days or a range. Put each on its own line, or write "to" between them.');
}

/** For each separator, the order that the file itself shows, unless it shows both. */
function ordersShown(rows: readonly Row[]): Map<string | undefined, DateOrder | undefined> {
  const orders = new Map<string | undefined, DateOrder | undefined>();
  const show = (separator: string | undefined, order: DateOrder | undefined): void => {
    if (order) orders.set(separator, !orders.has(separator) || orders.get(separator) === order ? order : undefined);
  };
  for (const { dates, text } of rows) {
    for (const date of dates) show(date.separator, evidentOrder(date));
    const pattern = dates.length === 0 ? /\b(dd|tt|mm)([-/.])(?:mm|dd)\2[yj]{2}/i.exec(text) : null;
    if (pattern) show(pattern[2], pattern[1].toLowerCase() === 'mm' ? 'mdy' : 'dmy');
  }
  return orders;
}

export function readListedHolidays(text: string, chosen: DateOrder | undefined): HolidayReading {
  const reading: HolidayReading = { holidays: [], faults: [], headings: [] };
  const { rows: all, delimiter } = readRows(text);
  const { header, headings, rows } = findBody(all);
  reading.headings = headings.map(({ line }) => line);
  const columns = findColumns(
    header,
    rows.filter(({ dates }) => dates.length > 0),
  );
  const shown = ordersShown([...(header ? [header] : []), ...rows]);

  function dayOf(date: WrittenDate, { line }: Row): Day | undefined {
    const own = shown.get(date.separator);
    const isSupported = date.year >= FIRST_YEAR && date.year <= LAST_YEAR && !date.isInstant;
    if (!isAmbiguous(date) || !isSupported) return dayIn(evidentOrder(date) ?? 'dmy', date);
    if (chosen && own && chosen !== own)
      throw new InputError(
        `${quote(date.text)} cannot be read as ${chosen}: other dates in the file can only be ${own}.`,
      );
    const order = chosen ?? own;
    if (order) return dayIn(order, date);
    reading.question ??= {
      line,
      text: date.text,
      dmy: dayInWords(dayIn('dmy', date)),
      mdy: dayInWords(dayIn('mdy', date)),
    };
    return undefined;
  }

  function holidaysIn(row: Row): DaySpan[] {
    if (row.hasOpenQuote) fail(row, 'has a quote that is not closed, so the lines from here on cannot be told apart.');
    if (row.dates.length === 0 && row.cells.some((cell) => /^\d{5}$/.test(cell)))
      fail(row, "has no date, but perhaps a spreadsheet's day number. Format the column as dates and save it again.");
    if (row.dates.length === 0)
      fail(row, 'has no date that can be read. Write it like 2026-12-25, 25.12.2026 or 25 Dec 2026.');
    const name = nameOf(row, columns, delimiter);
    return rangesOf(row, columns, name !== undefined).flatMap((ends) => {
      const [first, last] = ends.map((date) => dayOf(date, row));
      if (first === undefined || last === undefined) return [];
      return last < first ? fail(row, 'ends before it starts.') : [{ first, last, name }];
    });
  }

  for (const row of rows) collect(reading, row.line, () => holidaysIn(row));
  return reading;
}
