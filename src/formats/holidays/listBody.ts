import { isHeader } from './listColumns';
import type { Row } from './listRows';
import { CELL_BREAK, PART_OF_DATE } from './writtenDates';

interface Body {
  header?: Row;
  /** Passed over on the strength of their place alone, so the user is told of them. */
  headings: Row[];
  /** Each of these must hold a holiday. */
  rows: Row[];
}

function widthOf({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** Rules and fences too, but not a spreadsheet's #VALUE!, nor a numbered row such as "#1; 2026-12-25". */
function isComment({ text, dates }: Row): boolean {
  if (/^(```|[-=_*: ]{3,}$)/.test(text.replaceAll(CELL_BREAK, ''))) return true;
  return /^(#(?![A-Z/]{3})|\/\/)/.test(text) && !dates.some(({ column }) => column > 0);
}

/** A title may hold a date, as "Printed on 2026-01-05" does, but a row that starts with one is a holiday. */
function couldBeTitle({ dates, text }: Row): boolean {
  return dates.length === 0 || (dates[0].start > 0 && !/\d/.test(text.split(CELL_BREAK)[0].slice(0, 1)));
}

/** Headings come before the header, or, without one, before the first row with something of a date in it. */
function headerIndex(rows: readonly Row[]): number {
  const firstHoliday = rows.findIndex((row) => !couldBeTitle(row));
  const named = rows.slice(0, firstHoliday < 0 ? undefined : firstHoliday).findIndex(isHeader);
  const isTitle = (row: Row): boolean =>
    row.dates.length === 0 || widthOf(row) < widthOf(rows[named]) || row.cells[0].endsWith(':');
  if (named >= 0 && rows.slice(0, named).every(isTitle) && !PART_OF_DATE.test(rows[named].text)) return named;
  const firstDated = rows.findIndex(({ dates, text }) => dates.length > 0 || PART_OF_DATE.test(text));
  if (firstDated < 0) return rows.length - 1;
  // Only one row of the table's own width can be its header; those after it are holidays that lack a date.
  const width = widthOf(rows[firstDated]);
  const full = rows.slice(0, firstDated).findIndex((row) => width > 1 && widthOf(row) >= width);
  return full >= 0 ? full : firstDated - 1;
}

export function findBody(all: readonly Row[]): Body {
  const uncommented = all.filter((row) => !isComment(row));
  const header: Row | undefined = uncommented[headerIndex(uncommented)];
  const isYear = ({ cells }: Row): boolean => /^\d{4}:?$/.test(cells.join(''));
  const isHeading = (row: Row): boolean =>
    !row.hasOpenQuote &&
    (row.line <= (header?.line ?? 0) || isComment(row) || row.text === header?.text || isYear(row));
  return {
    header,
    headings: uncommented.filter((row) => isHeading(row) && !isHeader(row) && !isYear(row)),
    rows: all.filter((row) => !isHeading(row)),
  };
}
