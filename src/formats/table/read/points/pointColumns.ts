// Which rows of a table are points, and which of its columns are their times and values.
import { weekdayStart, weekTimeIn } from '../../../text/cycleTimeText';
import { columnInWords, filterQuestion, roleAnswer, titlesOf, valuesIn, wordsOf } from '../sheet/columns';
import { isComment } from '../sheet/delimited';
import type { Question, Row, Sheet } from '../sheet/reading';
import type { PointRole } from './reading';
import { looksLikeTime, TIME_TITLE, unitIn, writtenTime } from './writtenTimes';

export interface Body {
  titles: string[];
  all: Row[];
  headers: Row[];
  /** The rows from the first point to the last, without comments. */
  rows: Row[];
}

const SAMPLED_ROWS = 200;
const SPACED = /^[^\t;|"]*[^\s,;] +[+−-]?[\d.][\d.,]*(e[+-]?\d+)?$/i;
/** A space before one of these is inside a cell: "1:00 PM", "30 min", "Time (min)". */
const CELL_SPACE = /(?<![-–]) +(?![ ([]|[-–] |(?:[ap]m|h|min|s)\b)/i;

function isFigure(cell: string): boolean {
  return (writtenTime(cell) ?? weekTimeIn(cell)) !== undefined;
}

function isPoint({ cells }: Row): boolean {
  return cells.filter(isFigure).length > 1;
}

/** Columns that only spaces keep apart. A comma in them is a decimal mark. */
function withSpacedCells(rows: Row[]): Row[] {
  const lines = rows
    .slice(0, SAMPLED_ROWS)
    .filter(({ text = '' }) => /^[+−-]?\d[^\p{L}]*\d/u.test(text) || /^\d.*\d$/.test(text));
  if (lines.length === 0 || !lines.every(({ text }) => text!.length < 200 && SPACED.test(text!))) return rows;
  const width = lines[0].text!.split(CELL_SPACE).length;
  return rows.map((row) => {
    const cells = row.text!.split(CELL_SPACE);
    if (isFigure(cells[0]) || cells.every((cell) => looksLikeTime(cell))) return { ...row, cells };
    // In "Hour of day kW" the spare words are taken for the first title.
    const spare = Math.max(0, cells.length - width) + 1;
    const first = cells.slice(0, spare).join(' ');
    return {
      ...row,
      cells: TIME_TITLE.test(cells[0]) || unitIn(cells[0]) ? [first, ...cells.slice(spare)] : [row.text!],
    };
  });
}

export function findBody(sheet: Sheet): Body {
  const all = withSpacedCells(sheet.rows);
  const open = all.filter((row) => !isComment(row));
  if (sheet.titles) return { titles: titlesOf(sheet.titles, open), all, headers: [], rows: open };
  const firstPoint = open.findIndex(isPoint);
  const sound = open[firstPoint]?.cells ?? [];
  const timeColumn = sound.findIndex(isFigure);
  const isWide = ({ cells }: Row): boolean => cells.filter(Boolean).length > 1;
  // A point whose time is mistyped must not pass for a heading or a footer.
  const hasTime = (row: Row): boolean =>
    (isWide(row) || /^\d+:\d+$/.test(row.cells[timeColumn])) && looksLikeTime(row.cells[timeColumn], sound[timeColumn]);
  const mayBePoint = (row: Row): boolean =>
    isPoint(row) || hasTime(row) || isFigure(row.cells.find((cell) => cell && weekdayStart(cell) === undefined) ?? '');
  const isHeader = (row: Row): boolean => isWide(row) && !row.cells.some(isFigure) && !hasTime(row);
  const lastHeader = open.slice(0, Math.max(0, firstPoint)).findLastIndex(isHeader);
  const first = open.findIndex((row, index) => index > lastHeader && mayBePoint(row));
  const rows = first < 0 ? [] : open.slice(first, open.findLastIndex(mayBePoint) + 1);
  // Units often have a row of their own, below the titles.
  const isUnits =
    lastHeader > 0 &&
    isHeader(open[lastHeader - 1]) &&
    open[lastHeader].cells.every((cell) => /^[[(]?.{0,5}[\])]?$/.test(cell));
  const headers = lastHeader < 0 ? [] : open.slice(lastHeader - Number(isUnits), lastHeader + 1);
  const header = headers[0]?.cells.map((_, index) =>
    headers
      .map(({ cells }) => cells[index] ?? '')
      .join(' ')
      .trim(),
  );
  return { titles: titlesOf(header, rows), all, headers, rows };
}

/** Several series in one table, each with the same times. */
export function seriesQuestion(
  titles: readonly string[],
  rows: readonly Row[],
  roles: PointRole[],
  open: number[],
): Question | undefined {
  const times = new Set(rows.map(({ cells }) => cells.filter((_, index) => roles[index] === 'time').join()));
  if (3 * times.size > 2 * rows.length) return undefined;
  for (const index of open) {
    const values = [...valuesIn(rows, index, titles[index]).keys()];
    if (values.length > 1 && 2 * values.length <= rows.length)
      return filterQuestion(titles, index, values, 'several series');
  }
  return undefined;
}

export function valueQuestion(titles: readonly string[], numbers: readonly number[]): Question {
  const answers = numbers.map((index) => roleAnswer(titles[index] || `Column ${index + 1}`, { [index]: 'value' }));
  const text = `There are numbers in ${columnInWords(titles, numbers[0])} and in ${numbers.length > 2 ? 'other columns' : columnInWords(titles, numbers[1])}. Which are the values?`;
  return { topic: 'value', text, answers };
}

/** `rows` are those that the filters keep. The roles that were `chosen` stay. */
export function guessRoles(
  body: Body,
  rows: readonly Row[],
  chosen: readonly (PointRole | undefined)[],
): { roles: PointRole[]; question?: Question } {
  const { titles } = body;
  const roles = [...chosen];
  const samples = titles.map((_, index) => rows.slice(0, SAMPLED_ROWS).flatMap(({ cells }) => cells[index] || []));
  const open = (): number[] => [...roles.keys()].filter((index) => !roles[index]);
  const holding = (test: (cell: string) => unknown): number[] =>
    open().filter(
      (index) => samples[index].length > 0 && 2 * samples[index].filter(test).length >= samples[index].length,
    );
  const ofKind = (kind: string): number[] => holding((cell) => writtenTime(cell)?.kind === kind);
  if (!roles.includes('time')) {
    const [[date], [clock], figures] = [ofKind('date'), ofKind('clock'), holding(isFigure)];
    const withUnit = figures.find(
      (index) => index !== date && unitIn(titles[index]) === 3600 && !/\/|per/.test(titles[index]),
    );
    const titled = figures.find((index) => TIME_TITLE.test(wordsOf(titles[index])));
    const isBareDate = date !== undefined && samples[date].every((cell) => !/:/.test(cell));
    const ofDay = isBareDate ? (clock ?? (figures.length > 2 ? withUnit : undefined)) : undefined;
    const isCounter =
      figures.length > 2 && /^(|#|no|nr|id|index)$/.test(wordsOf(titles[figures[0]])) && titles.some(Boolean);
    for (const index of [date ?? clock ?? titled ?? figures[Number(isCounter)], ofDay])
      if (index !== undefined) roles[index] = 'time';
  }
  const numbers = roles.includes('value') ? [] : ofKind('number');
  const value = numbers[0] ?? open().find((index) => index > roles.indexOf('time'));
  const others = open().filter((index) => index !== value || numbers.length > 1);
  if (value !== undefined && !roles.includes('value')) roles[value] = 'value';
  const settled = roles.map((role) => role ?? 'ignore');
  if (numbers.length < 2) return { roles: settled, question: seriesQuestion(titles, rows, settled, others) };
  return { roles: settled, question: valueQuestion(titles, numbers) };
}
