import Papa from 'papaparse';
import { attempt } from '../../engine/support/attempt';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { durationUnit, parseDuration, secondsInWords } from '../text/durationText';
import { decimalMarkOf, parseNumber, type DecimalMark } from '../text/numberText';

export type Point = [seconds: number, value: number];

const BARE = /^[+−-]?[.,]?\d[\d\s.,'’]*(e[+-]?\d+)?$/i;

function cellsOf(text: string): string[][] {
  const lines = text.split(/\r\n?|\n/);
  const data = lines.filter((line) => /^[\s"+−-]*\d/.test(line));
  // A comma comes last, as it may be a decimal mark.
  const isSpaced = data.every((line) => /^\s*\S*[^\s,] +[+−-]?[\d.]\S*\s*$/.test(line));
  const delimiter = ['\t', ';'].find((mark) => data.some((line) => line.includes(mark))) ?? (isSpaced ? ' ' : ',');
  const rows = Papa.parse<string[]>(lines.join('\n'), { delimiter, newline: '\n' }).data;
  const trimmed = rows.map((row) => row.map((cell) => cell.trim()));
  return delimiter === ' ' ? trimmed.map((row) => row.filter(Boolean)) : trimmed;
}

/** The seconds in the unit that a heading such as "Time (min)" names. */
function unitIn(heading: string): number | undefined {
  const word = heading.match(/[a-z]+/gi)?.findLast(durationUnit);
  return word && !heading.includes(':') ? parseDuration(`1 ${word}`) : undefined;
}

function timeIn(cell: string, unit: number, mark: DecimalMark | undefined): number {
  return parseDuration(BARE.test(cell) ? `${parseNumber(cell, mark) * unit} s` : cell, { mayBeNegative: true });
}

/** Two columns, time and value, as a spreadsheet copies them. A row that cannot be read is named, never dropped. */
export function parsePoints(text: string): Point[] {
  const rows = cellsOf(text)
    .map((cells, index) => ({ cells, line: index + 1 }))
    .filter(({ cells }) => cells.some(Boolean));
  // What stands above the first time or number is titles and headings.
  const isData = (cell: string): boolean => BARE.test(cell) || attempt(() => parseDuration(cell)) !== undefined;
  const start = rows.findIndex(({ cells }) => cells.some(isData));
  const data = rows.slice(start);
  if (start < 0 || data.every(({ cells }) => cells.length < 2))
    throw new InputError('Two columns are needed: a time and a value in each row.');
  const column = data[0].cells.findIndex(Boolean);
  const unit = rows.slice(0, start).reduce((found, { cells }) => unitIn(cells[column] ?? '') ?? found, 1);
  const marks = new Set(data.flatMap(({ cells }) => cells.flatMap((cell) => decimalMarkOf(cell) ?? [])));
  const mark = marks.size === 1 ? [...marks][0] : undefined;

  const points: Point[] = [];
  for (const { cells, line } of data) {
    try {
      const [time = '', value = ''] = cells.slice(column);
      const extra = cells.find((cell, index) => cell && (index < column || index > column + 1));
      if (extra) throw new InputError(`There is a third column, ${quote(extra)}. Copy only the time and the value.`);
      const seconds = timeIn(time, unit, mark);
      const before = points.at(-1)?.[0] ?? -Infinity;
      if (seconds <= before)
        throw new InputError(`Times must rise, but ${secondsInWords(seconds)} follows ${secondsInWords(before)}.`);
      points.push([seconds, parseNumber(value, mark)]);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Row ${line}: ${error.message}`) : error;
    }
  }
  return points;
}
