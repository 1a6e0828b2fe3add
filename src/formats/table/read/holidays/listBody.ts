// Which rows of a list are its header, its titles and its footer, and whether it has columns at all.
import { wordsOf } from '../sheet/columns';
import { monthNamed } from '../../../../engine/time/dateWords';
import { isComment } from '../sheet/delimited';
import { heading, leftOut, type Outcome, type Row, type Sheet } from '../sheet/reading';
import { readDateCell, type DateCell } from './dateCell';
import { mistypedDateTest } from './mistypedDates';
import { BOOKKEEPING, DATE_TITLE, FOOTER, FOOTNOTE, NAME_TITLES, PART_TITLES, START_TITLE, UNDATED } from './words';

export interface ListRow extends Row {
  /** Each cell, taken apart. */
  parts: DateCell[];
  /** Whether a cell has the shape of a date, even if it cannot be read. */
  looksDated?: boolean;
  /** From the nearest heading above. */
  year?: number;
  /** Set if it is no holiday by its place or form. */
  outcome?: Outcome<never>;
}

export interface Body {
  header?: string[];
  rows: ListRow[];
}

const LONGEST_TITLE = 40;
const YEARS = /(?<![\d./-])(?:19|2\d)\d\d(?: ?[-–/] ?\d{2,4})?(?!\d)/g;

function listRow(row: Row, known: Map<string, DateCell>): ListRow {
  // Programs that hold all numbers as fractions write 2026.0.
  const cells = row.cells.map((cell) => cell.replace(/^(\d+)[.,]0$/, '$1'));
  const parts = cells.map((cell) => known.get(cell) ?? known.set(cell, readDateCell(cell)).get(cell)!);
  return { ...row, cells, parts };
}

export function isOnlyDates(part: DateCell | undefined): boolean {
  return part !== undefined && part.ranges.length > 0 && !part.rest;
}

function widthOf({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** Also a spreadsheet's day number, and a year, month and day in cells of their own. */
function isDated({ parts, cells, looksDated }: ListRow): boolean {
  if (looksDated) return true;
  const numbers = cells.filter((cell) => /^\d\d?$/.test(cell) || monthNamed(cell));
  const hasParts = numbers.length > 1 && numbers.some((cell) => /\d/.test(cell));
  return parts.some(({ ranges }) => ranges.length > 0) || hasParts || cells.some((cell) => /^\d{5}$/.test(cell));
}

/** The one year that a heading names. "2026/27" names two. */
export function yearIn(text: string): number | undefined {
  const years = new Set(text.match(YEARS));
  return (years.size === 1 && Number([...years][0])) || undefined;
}

/** "Printed on 2026-01-05" or "Updated:; 2026-01-05". */
function isBookkeeping(row: ListRow): boolean {
  const first = row.parts.find((_, index) => row.cells[index])!;
  return (
    new Set(row.cells.filter(Boolean)).size <= 2 && BOOKKEEPING.test(first.rest) && !/^\d/.test(row.cells.join(''))
  );
}

function namesColumns(row: ListRow): boolean {
  const titles = row.cells.filter((cell) => cell && cell.length <= LONGEST_TITLE).map(wordsOf);
  const namesDates = (title: string): boolean =>
    [DATE_TITLE, START_TITLE, PART_TITLES.month].some((words) => words.test(title));
  return (
    !isDated(row) && (titles.length > 1 ? titles.some(namesDates) : /^(date|datum)s?( \(.*\))?$/.test(titles[0] ?? ''))
  );
}

function findHeader(rows: readonly ListRow[]): ListRow | undefined {
  // A title may hold a date, as "Valid from 2026-01-05" does, but a row that starts with one is a holiday.
  const couldBeTitle = (row: ListRow): boolean => !isDated(row) || !/^\d/.test(row.cells.join(''));
  const firstHoliday = rows.findIndex((row) => !couldBeTitle(row));
  const named = rows.slice(0, firstHoliday < 0 ? undefined : firstHoliday).findIndex(namesColumns);
  const isTitle = (row: ListRow): boolean =>
    !isDated(row) || widthOf(row) < widthOf(rows[named]) || row.cells[0].endsWith(':');
  if (named >= 0 && rows.slice(0, named).every(isTitle)) return rows[named];
  const first = rows.findIndex(isDated);
  // Only one row of the table's own width can be its header; those after it are holidays that lack a date.
  return rows.slice(0, Math.max(0, first)).find((row) => widthOf(row) > 1 && widthOf(row) >= widthOf(rows[first]) - 1);
}

/** Prose has commas too. It is a table only where dates have cells to themselves. */
function isProse(rows: readonly ListRow[]): boolean {
  const dated = rows.filter(({ parts }) => parts.some(({ ranges }) => ranges.length > 0));
  // "24, 28 December" starts with a day, unless the rows are numbered.
  const listsDays = ({ text }: ListRow, index: number): boolean =>
    Number(/^(\d\d?)\D{0,2}, \d\d?\D{0,2}[, ]/.exec(text!)?.[1] ?? index + 1) !== index + 1;
  return 2 * dated.filter(({ parts }) => parts.some(isOnlyDates)).length < dated.length || dated.some(listsDays);
}

function markRows(rows: ListRow[], header: ListRow | undefined, hasTitles: boolean): void {
  const open = rows.filter((row) => !row.outcome);
  const first = header ? open.indexOf(header) + 1 : hasTitles ? 0 : open.findIndex(isDated);
  const last = open.findLastIndex(isDated);
  const dateColumn = open[last]?.parts.findIndex(isOnlyDates);
  function startsFooter(row: ListRow, text: string): boolean {
    const isInPlaceOfDate =
      header && widthOf(header) > 1 && widthOf(row) === 1 && row.cells[dateColumn] && !/\d/.test(text);
    return /^[*(]/.test(text) || (!UNDATED.test(text) && Boolean(FOOTER.test(text) || isInPlaceOfDate));
  }
  const isPlainHeader =
    header && (namesColumns(header) || header.cells.some((cell) => NAME_TITLES.some((words) => words.test(cell))));
  let year: number | undefined;
  let isInFooter = false;
  open.forEach((row, index) => {
    const text = row.cells.filter(Boolean).join(' ');
    const isAlone = widthOf(row) === 1 && !isDated(row);
    const isYear =
      /^\d{4}年?:?$/.test(text) || (isAlone && index < last && text.length < 60 && yearIn(text) !== undefined);
    if (row === header || (header && row.cells.join() === header.cells.join()))
      row.outcome = isPlainHeader ? heading('Header') : leftOut('Read as the header.');
    else if (isYear) row.outcome = /^\d{4}\D?$/.test(text) ? heading('Year') : leftOut('Read as a heading.');
    else if (index < first || first < 0) row.outcome = leftOut('Read as a heading.');
    else if (isAlone && monthNamed(text.replace(/:$/, ''))) row.outcome = heading('Month');
    else if (index > last && (isInFooter ||= startsFooter(row, text))) row.outcome = leftOut('Read as a footer.');
    if (row.outcome && row !== header && !isDated(row) && text.match(YEARS)) year = yearIn(text);
    row.year = year;
  });
}

export function findBody(sheet: Sheet): Body {
  const known = new Map<string, DateCell>();
  const withOutcome = (row: ListRow): ListRow => {
    if (sheet.titles) return row;
    if (isComment(row)) return { ...row, outcome: heading('Comment') };
    const isRemark = FOOTNOTE.test(row.cells.join(' ').trim()) || isBookkeeping(row);
    return isDated(row) && isRemark ? { ...row, outcome: leftOut('Read as a remark on the list.') } : row;
  };
  function listRows(written: readonly Row[]): ListRow[] {
    const parted = written.map((row) => listRow(row, known));
    const isMistyped = mistypedDateTest(known);
    return parted.map((row) => withOutcome({ ...row, looksDated: row.cells.some(isMistyped) }));
  }
  let rows = listRows(sheet.rows);
  const open = rows.filter((row) => !row.outcome);
  let header = sheet.titles ? undefined : findHeader(open);
  if (!(header && namesColumns(header)) && rows[0]?.text !== undefined && isProse(open)) {
    header = undefined;
    const lineOf = ({ cells, text }: Row): string =>
      /^"|[\t;|]|,$/.test(text!) ? cells.filter(Boolean).join(', ') : text!;
    rows = listRows(sheet.rows.map((row) => ({ ...row, cells: [lineOf(row)] })));
  }
  markRows(rows, header, sheet.titles !== undefined);
  return { header: sheet.titles ?? header?.cells, rows };
}
