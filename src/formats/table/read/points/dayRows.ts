// A meter's table, with a row for each day and a column for each interval.
import { InputError } from '../../../../engine/support/errors';
import { plural, quote } from '../../../../engine/support/text';
import type { Clock } from '../../../../engine/time/clock';
import type { Cycle } from '../../../../engine/time/cycle';
import { fullYear } from '../../../../engine/time/settleDate';
import { END_DAY, type Day } from '../../../../engine/time/units';
import { chosenRoles, layoutOf } from '../sheet/columns';
import { dateSettler, dayIn } from '../sheet/dateOrder';
import { heading, leftOut, readRow, type Choices, type Outcome, type Row, type Sheet } from '../sheet/reading';
import { findDates, type WrittenDate } from '../sheet/writtenDates';
import { decimalMarkIn, numberReader } from './cells';
import { cellsOfDay, NO_VALUE, placeValues, type DayValues } from './dayValues';
import { folded } from './folding';
import { intervalsIn, usualCount } from './intervalColumns';
import { seriesQuestion, valueQuestion } from './pointColumns';
import { POINT_ROLES, type Point, type PointReading, type PointRole } from './reading';
import { BARE_NUMBER, looksLikeTime } from './writtenTimes';

const SAMPLED_ROWS = 50;

/** Its year, month and day may have a cell each. */
function dateAt(cells: readonly string[], index: number): WrittenDate | undefined {
  const parts = /^(19|20)\d\d-\d\d?-\d\d?$/.exec(cells.slice(index, index + 3).join('-'));
  const [date] = findDates(parts?.[0] ?? cells[index] ?? '');
  return date?.year !== undefined && !/\d/.test(parts ? '' : cells[index].replace(date.text, '')) ? date : undefined;
}

/** Where there are no titles, the numbers after the date tell by their count. */
function impliedHeader({ cells }: Row): string[] {
  const first = cells.findIndex((_, index) => dateAt(cells, index)) + 1;
  const count = first && usualCount([...cells.slice(first), ''].findIndex((cell) => !BARE_NUMBER.test(cell)));
  if (!count) return [];
  const length = Math.max(cells.length, first + count + count / 24);
  return Array.from({ length }, (_, index) =>
    index < first || index >= first + count + count / 24 ? '' : `${index - first + 1}`,
  );
}

/** Undefined for a table of another shape. */
export function readDayRows(sheet: Sheet, clock: Clock, choices: Choices, cycle?: Cycle): PointReading | undefined {
  const sample = sheet.rows.slice(0, SAMPLED_ROWS);
  const headerRow = sample.find(
    ({ cells }) => !cells.some((_, at) => dateAt(cells, at)) && intervalsIn(cells).length > 0,
  );
  const isUntitled = (row: Row): boolean => row.cells.filter((cell) => /\p{L}/u.test(cell)).length < 20;
  const implied = sample.every(isUntitled) ? sample.map(impliedHeader).find((cells) => cells.length > 0) : undefined;
  const header = sheet.titles ?? headerRow?.cells ?? implied ?? [];
  const below = sheet.rows.slice(headerRow ? sheet.rows.indexOf(headerRow) + 1 : 0);
  const some = below.slice(0, SAMPLED_ROWS);
  const all = intervalsIn(header);
  const series = all.filter(({ columns }) =>
    some.some(({ cells }) => columns.some((index) => BARE_NUMBER.test(cells[index] ?? ''))),
  );
  const used = all.flatMap(({ columns, spare }) => [...columns, ...spare.columns]);
  const others = [...header.keys()].filter((index) => index < Math.min(...used) || index > Math.max(...used));
  const datesIn = (index: number): WrittenDate[] => some.flatMap(({ cells }) => dateAt(cells, index) ?? []);
  if (series.length === 0) return undefined;

  // The intervals of one quantity are shown as one column.
  const titles = [...others.map((index) => header[index]), ...series.map(({ title }) => title)];
  const shown = (row: Row): Row => {
    const joined = series.map(({ columns }) =>
      columns
        .map((index) => row.cells[index] ?? '')
        .join('  ')
        .trim(),
    );
    return { ...row, cells: [...others.map((index) => row.cells[index] ?? ''), ...joined] };
  };
  const chosen = chosenRoles(choices, titles, POINT_ROLES);
  const variety = others.map((index) => new Set(datesIn(index).map(({ text }) => text)).size);
  const dateColumn = chosen.includes('time') ? chosen.indexOf('time') : variety.indexOf(Math.max(1, ...variety));
  // With times of day beside their dates, the rows are readings and the columns are sensors.
  if (dateColumn < 0 || new Set(datesIn(others[dateColumn]).map(({ time }) => time)).size > 2) return undefined;
  const valueColumn = Math.max(others.length, chosen.indexOf('value'));
  const intervals = series[valueColumn - others.length];
  const roles = titles.map((_, index): PointRole =>
    index === dateColumn ? 'time' : index === valueColumn ? 'value' : chosen[index] === 'filter' ? 'filter' : 'ignore',
  );
  const dates = new Map(below.map((row) => [row, dateAt(row.cells, others[dateColumn])]));
  const dated = below.filter((row) => dates.get(row));
  const { columns, whyFiltered } = layoutOf(titles, roles, dated.map(shown), choices);
  const kept = dated.filter((row) => !whyFiltered(shown(row)));
  const open = [...others.keys()].filter((index) => roles[index] === 'ignore' && !chosen[index]);
  const question =
    series.length > 1 && !chosen.includes('value')
      ? valueQuestion(
          titles,
          series.map((_, nth) => others.length + nth),
        )
      : seriesQuestion(titles, kept.map(shown), roles, open);
  const questions = question ? [question] : [];
  const settle = dateSettler(
    kept.map((row) => dates.get(row)!),
    titles,
    choices.dateOrder,
  );
  const values = kept.flatMap(({ cells }) => intervals.columns.map((index) => cells[index] ?? ''));
  const numberIn = numberReader(values, choices.decimalMark ?? decimalMarkIn(sheet, kept));

  const days = new Map<Day, DayValues>();
  function read(row: Row, index: number): Outcome<Point> {
    const [written, filtered] = [dates.get(row), whyFiltered(shown(row))];
    if (row.cells.join() === header.join()) return heading('Header');
    const hasValues =
      dates.has(row) &&
      intervals.columns.filter((at) => BARE_NUMBER.test(row.cells[at] ?? '')).length > intervals.columns.length / 2;
    const [cell, last] = [row.cells[others[dateColumn]], dated.at(-1)];
    // Below the last day, a row of totals is no fault.
    const isDay = row.line < (last?.line ?? 0) || looksLikeTime(cell, last?.cells[others[dateColumn]]);
    if (!written && hasValues && isDay) throw new InputError(`${quote(cell)} is not a date.`);
    if (!written || filtered) return leftOut((written && filtered) || 'Holds no day.');
    const date = settle(written);
    const day = dayIn(fullYear(date)!, date);
    if (day < 0 || day >= END_DAY) throw new InputError(`${quote(date.text)} is outside the supported years.`);
    if (days.has(day)) throw new InputError(`Line ${sheet.rows[days.get(day)!.index].line} has this day already.`);
    const own = cellsOfDay(row, day, intervals, headerRow ? header.findLastIndex(Boolean) + 1 : Infinity, clock);
    const numbers = own.cells.map((cell) => (NO_VALUE.test(cell) ? undefined : numberIn(cell)));
    const empty = numbers.filter((value) => value === undefined).length;
    if (empty === numbers.length) return leftOut('Has no values.');
    days.set(day, { ...own, index, values: numbers });
    return {
      status: 'read',
      results: [],
      message: empty > 0 ? `${plural(empty, 'interval')} without a value.` : undefined,
    };
  }
  const rows = sheet.rows.map((row, index) => readRow(shown(row), questions, () => read(row, index)));

  const notes = days.size === 0 ? [] : placeValues([...days.values()], intervals.step, rows, clock, cycle);
  const offered = (index: number): PointRole[] =>
    index < others.length ? ['time', 'filter', 'ignore'] : ['value', 'ignore'];
  const reading = {
    columns: columns.map((column, index) => ({ ...column, offered: offered(index) })),
    rows,
    questions,
    notes,
  };
  return cycle ? folded(reading, cycle) : reading;
}
