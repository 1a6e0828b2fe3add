// Text to rows and cells.
import Papa from 'papaparse';
import { refuse } from '../../../../engine/support/errors';
import { groupDigits } from '../../../../engine/support/text';
import { monthNamed, weekdayNamed } from '../../../../engine/time/dateWords';
import type { Row, Sheet } from './reading';

const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLED_LINES = 200;
const MOST_ROWS = 200_000;

export function refuseManyRows(count: number): void {
  if (count > MOST_ROWS) refuse('', `There are too many rows; the limit is ${groupDigits(MOST_ROWS)} rows.`);
}

function countOf(letter: string, text: string): number {
  let count = 0;
  for (let index = text.indexOf(letter); index >= 0; index = text.indexOf(letter, index + 1)) count++;
  return count;
}

/** Papa's own guess goes by equal numbers of cells, which titles and ragged rows defeat. A comma is often mere text. */
function delimiterOf(text: string): string {
  const all = text.split('\n', SAMPLED_LINES).map((line) => line.replace(/"[^"]*"/g, '').trim());
  const lines = all.filter((line) => /\d/.test(line) && !line.startsWith('#'));
  const common = DELIMITERS.filter((mark) => 2 * lines.filter((line) => line.includes(mark)).length >= lines.length);
  // A mark that the header lacks stands inside cells, as in "North|South".
  const header = all.find((line) => !/\d/.test(line) && common.some((mark) => line.includes(mark)));
  const isTabular = (mark: string): boolean =>
    lines.every((line) => countOf(mark, line) === countOf(mark, header ?? lines[0]));
  const inHeader = common.find((mark) => header?.includes(mark));
  const isBetter = inHeader && (isTabular(inHeader) || !isTabular(common[0])) && !/^[\t;]$/.test(common[0]);
  const isListInCells = inHeader && isTabular(inHeader) && !lines.some((line) => /^[^,]*[\t;]/.test(line));
  return (isBetter || isListInCells ? inHeader : lines.length > 0 ? common[0] : undefined) ?? ',';
}

/** Whether a comma stood inside a date: "Friday, December 25, 2026". */
function isOneDate(before: string, after: string): boolean {
  if (!after.startsWith(' ')) return false;
  const [, month, otherMonth] =
    /(\p{L}{3,})\.? \d[\d\p{L} –-]{0,9}$|\d\p{L}{0,2} (\p{L}{3,})$/u.exec(before.slice(-40)) ?? [];
  if (/^ \d{4}(?![-/.]?\d)/.test(after)) return monthNamed(month ?? otherMonth ?? '') !== undefined;
  const [, weekday] = /(?:^|[:(–—-] ?| (?:to|bis|and) )(\p{L}{2,10})\.?$/u.exec(before.slice(-20).trimStart()) ?? [];
  return weekday !== undefined && /^ (\p{L}{3,9}\.? )?\d(?!\d?:)/u.test(after) && weekdayNamed(weekday) !== undefined;
}

function withDatesWhole(cells: readonly string[]): string[] {
  const joined: string[] = [];
  for (const cell of cells) {
    if (joined.length > 0 && isOneDate(joined.at(-1)!, cell)) joined[joined.length - 1] += `,${cell}`;
    else joined.push(cell);
  }
  return joined;
}

/** Lines end in \n. */
export function readDelimited(text: string): Sheet {
  const delimiter = /^"?sep=([\t;|,])"?$/m.exec(text)?.[1] ?? delimiterOf(text);
  const rows: Row[] = [];
  let [line, read] = [1, 0];
  // Papa takes a quote for text unless it directly follows the delimiter.
  const tight =
    delimiter === '\t'
      ? text
      : text.replace(new RegExp(`([${delimiter}]) +(?="[^"\n]*" *([${delimiter}]|$))`, 'gm'), '$1');
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const written = tight.slice(read, meta.cursor);
      const cells = (delimiter === ',' ? withDatesWhole(data) : data).map((cell) => cell.trim());
      if (cells.some(Boolean) && !/^"?sep=.?"?$/.test(written.trim()))
        refuseManyRows(rows.push({ line, cells, text: written.trim(), hasOpenQuote: errors.length > 0 }));
      line += countOf('\n', written);
      read = meta.cursor;
    },
  });
  return { rows };
}

/** Comments, rules and fences, but not a spreadsheet's #VALUE!, nor a numbered row such as "#1; 2026-12-25". */
export function isComment({ cells }: Row): boolean {
  if (/^(```|[-=_*: ]{3,}$)/.test(cells.join(''))) return true;
  return /^(#(?![A-Z/]{3})|\/\/)/.test(cells[0]) && !(cells.length > 1 && /^# ?\d{0,3}$/.test(cells[0]));
}
