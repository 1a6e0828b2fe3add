import { WEEKDAY_NAMES } from '../../engine/words/time';
import type { Row } from './listRows';

/** Which cell holds what, as far as a header or the cells themselves tell. */
export interface Columns {
  first?: number;
  last?: number;
  name?: number;
}

const MOST_COLUMNS = 100;
const LONGEST_TITLE = 30;

function anyWord(words: string): RegExp {
  return new RegExp(`(?<!\\p{L})(${words.replaceAll(' ', '|')})(?!\\p{L})`, 'iu');
}

const LAST = anyWord('end ends until till to through thru last dtend enddate ende enddatum bis fin hasta fine');
const FIRST = anyWord(
  'start starts from begin begins first dtstart startdate beginn startdatum von début desde inicio',
);
const ONLY_DATE = /^(date|datum)$/i;
const DATE = anyWord('date datum fecha data');
const NAMES = [
  'name title summary subject bezeichnung nom nombre nome',
  'holiday feiertag event occasion description',
].map(anyWord);
const WEEKDAYS = new Set(
  [...WEEKDAY_NAMES, ...'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag'.split(' ')].flatMap((name) =>
    [2, 3, 4, 5, name.length].map((length) => name.slice(0, length).toLowerCase()),
  ),
);

/** Whether the row names its columns, as in "Date; Holiday". */
export function isHeader({ cells, dates }: Row): boolean {
  const titles = cells.filter((cell) => cell && cell.length <= LONGEST_TITLE);
  const namesDates = (cell: string): boolean => DATE.test(cell) || FIRST.test(cell);
  return dates.length === 0 && (titles.length > 1 ? titles.some(namesDates) : ONLY_DATE.test(titles[0] ?? ''));
}

export function isWeekdayName(text: string): boolean {
  return WEEKDAYS.has(text.toLowerCase().replace(/\.$/, ''));
}

export function couldBeName(cell: string): boolean {
  return /\p{L}/u.test(cell) && !isWeekdayName(cell);
}

/** Types, regions and weekdays repeat; names vary the most. */
function mostVaried(columns: readonly number[], rows: readonly Row[]): number | undefined {
  const variety = columns.map(
    (column) => new Set(rows.map(({ cells }) => cells[column] ?? '').filter(couldBeName)).size,
  );
  const most = Math.max(1, ...variety);
  return columns[variety.indexOf(most)];
}

/** `rows` are those with dates. */
export function findColumns(header: Row | undefined, rows: readonly Row[]): Columns {
  const dated = new Set(rows.flatMap(({ dates }) => dates.map(({ column }) => column)));
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), header?.cells.length ?? 0);
  const all = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, column) => column);
  const titled = (words: RegExp, columns: number[]): number | undefined =>
    columns.find((column) => words.test(header?.cells[column]?.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ') ?? ''));

  const [dateColumns, textColumns] = [
    all.filter((column) => dated.has(column)),
    all.filter((column) => !dated.has(column)),
  ];
  const ends = dateColumns.filter((column) => !/modif|updat|chang/i.test(header?.cells[column] ?? ''));
  const last = dateColumns.length > 1 ? titled(LAST, ends) : undefined;
  const others = dateColumns.filter((column) => column !== last);
  const plainDate = others.find((column) => ONLY_DATE.test(header?.cells[column] ?? ''));
  const first =
    titled(FIRST, others) ?? plainDate ?? titled(DATE, others) ?? (last === undefined ? undefined : others[0]);
  const named = textColumns.filter((column) => mostVaried([column], rows) !== undefined);
  const name = titled(NAMES[0], named) ?? titled(NAMES[1], named) ?? mostVaried(named, rows);
  return { first, last, name };
}
