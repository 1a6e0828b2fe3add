import Papa from 'papaparse';
import { LIMITS } from '../../engine/support/limits';
import { refuseTooManyHolidays } from './reading';
import { CELL_BREAK, findDates, type WrittenDate } from './writtenDates';

export interface Row {
  line: number;
  cells: string[];
  /** The cells, joined by CELL_BREAK. */
  text: string;
  dates: (WrittenDate & { column: number })[];
  hasOpenQuote: boolean;
}

const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLED_LINES = 200;
/** Room for titles and comments besides the holidays. */
const MOST_ROWS = 2 * LIMITS.holidays;

/** Papa's own guess goes by equal numbers of cells, which titles and ragged rows defeat. A comma is often mere text. */
function delimiterOf(text: string): string {
  const lines = text.split('\n', SAMPLED_LINES).filter((line) => /\d/.test(line));
  const bare = lines.map((line) => line.replace(/"[^"]*"/g, ''));
  return DELIMITERS.find((mark) => 2 * bare.filter((line) => line.includes(mark)).length > bare.length) ?? ',';
}

function countOf(letter: string, text: string): number {
  let count = 0;
  for (let index = text.indexOf(letter); index >= 0; index = text.indexOf(letter, index + 1)) count++;
  return count;
}

function rowOf(line: number, written: string[], hasOpenQuote: boolean): Row {
  const cells = written.map((cell) => cell.replaceAll(CELL_BREAK, ' ').trim());
  const text = cells.join(CELL_BREAK);
  let [column, counted] = [0, 0];
  const dates = findDates(text).map((date) => {
    column += countOf(CELL_BREAK, text.slice(counted, date.start));
    counted = date.start;
    return { ...date, column };
  });
  return { line, cells, text, dates, hasOpenQuote };
}

/** The rows that are not empty, and what separates their cells. Lines end in \n. */
export function readRows(text: string): { rows: Row[]; delimiter: string } {
  const delimiter = /^sep=([\t;|,])$/m.exec(text)?.[1] ?? delimiterOf(text);
  const rows: Row[] = [];
  let [line, read] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (data.some((cell) => cell.trim())) rows.push(rowOf(line, data, errors.length > 0));
      if (rows.length > MOST_ROWS) refuseTooManyHolidays();
      line += countOf('\n', text.slice(read, meta.cursor));
      read = meta.cursor;
    },
  });
  return { rows, delimiter };
}
