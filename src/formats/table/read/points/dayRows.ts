// A meter's table, with a row for each day and a column for each interval.
import { InputError } from '../../../../engine/support/errors';
import { plural, quote } from '../../../../engine/support/text';
import type { Clock } from '../../../../engine/time/clock';
import { timeInCycle, type Cycle } from '../../../../engine/time/cycle';
import { fullYear } from '../../../../engine/time/settleDate';
import { DAY, END_DAY, SECOND, type Day, type Micros, type Wall } from '../../../../engine/time/units';
import { chosenRoles, layoutOf } from '../sheet/columns';
import { dateSettler, dayIn } from '../sheet/dateOrder';
import { heading, leftOut, readRow, type Choices, type Outcome, type Row, type Sheet } from '../sheet/reading';
import { findDates, type WrittenDate } from '../sheet/writtenDates';
import { decimalMarkIn, numberReader } from './cells';
import { folded } from './folding';
import { intervalsIn, usualCount, type Intervals } from './intervalColumns';
import { seriesQuestion, valueQuestion } from './pointColumns';
import { POINT_ROLES, type Point, type PointReading, type PointRole } from './reading';
import { notesOnDates } from './timeline';
import { BARE_NUMBER } from './writtenTimes';

interface DayCells {
  from: Wall;
  cells: string[];
  /** For a day on which the clocks change: whether it has just as many cells as it has intervals. */
  fits?: boolean;
}

interface DayValues extends DayCells {
  /** Of its row. */
  index: number;
  values: (number | undefined)[];
}

const SAMPLED_ROWS = 50;
const NO_VALUE = /^(|-+|nan|null|none|#?n\/?a)$/i;

/** Some meters fill the intervals that a day lacks with zeros. */
const isVoid = (cell: string): boolean => NO_VALUE.test(cell) || /^0[.,]?0*$/.test(cell);
const widthOf = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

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

function cellsOfDay({ cells: all }: Row, day: Day, intervals: Intervals, width: number, clock: Clock): DayCells {
  const { columns, spare, start, step } = intervals;
  const from = day * DAY + start;
  const [cells, more] = [columns, spare.columns].map((some) => some.map((index) => all[index] ?? ''));
  const count = (clock.reaches(from + cells.length * step) - clock.reaches(from)) / step;
  const [surplus, overhang] = [cells.length - count, widthOf(all) - width];
  // The values of a shorter or longer day may also run on without regard to the titles.
  const packed = overhang === -surplus ? all.slice(columns[0], columns[0] + count) : undefined;
  if (overhang > 0 || more.some((cell) => BARE_NUMBER.test(cell) && !isVoid(cell))) {
    const whole = packed ?? cells.toSpliced(spare.after, 0, ...more);
    if (surplus < 0 && whole.length === count) return { from, cells: whole, fits: true };
    throw new InputError(
      `It has more values than the ${Math.ceil(count)} intervals that this day has in the design's zone.`,
    );
  }
  if (surplus === 0 || !Number.isInteger(surplus)) return { from, cells };
  const isGap = (index: number): boolean => clock.resolve(from + index * step).kind === 'gap';
  const zeros = cells.filter(isVoid).length;
  const isFiller = (cell: string): boolean => NO_VALUE.test(cell) || (isVoid(cell) && zeros === surplus);
  const without = (isOut: (index: number) => boolean): string[] | undefined => {
    const rest = cells.filter((cell, index) => !(isOut(index) && isFiller(cell)));
    return rest.length === count ? rest : undefined;
  };
  const fitting =
    surplus < 0
      ? more.length === -surplus &&
        !more.some((cell) => NO_VALUE.test(cell)) &&
        cells.toSpliced(spare.after, 0, ...more)
      : (without(isGap) ??
        packed ??
        without((index) => index >= count) ??
        without((index) => NO_VALUE.test(cells[index])));
  return { from, cells: fitting || cells, fits: Boolean(fitting) };
}

/** Gives each row its points, and returns the notes. A curve that repeats has no place for a repeated hour. */
function placeValues(
  days: readonly DayValues[],
  step: Micros,
  rows: PointReading['rows'],
  clock: Clock,
  cycle?: Cycle,
): string[] {
  // A meter that has the same intervals on the days of clock changes keeps one time all year.
  const changes = days.flatMap(({ fits }) => fits ?? []);
  const follows = changes.length === 0 || changes.includes(true);
  const instantOf = (wall: Wall): number => (follows ? clock.reaches(wall) : wall);
  const first = days.reduce((least, { from }) => Math.min(least, from), Infinity);
  const origin = cycle ? first - timeInCycle(first, cycle) : instantOf(first);
  for (const { from, fits, index, values } of days) {
    let before = -Infinity;
    for (const [nth, value] of values.entries()) {
      const wall = from + nth * step;
      const at = fits ? instantOf(from) + nth * step : instantOf(wall);
      const time = !cycle ? at : fits ? clock.wallAt(at) : wall;
      const isSkipped = time <= before || (!fits && instantOf(wall + step) === at);
      if (isSkipped && value) rows[index].message = 'The values of the hour in which the clocks change are left out.';
      if (!isSkipped && value !== undefined) rows[index].results.push([((before = time) - origin) / SECOND, value]);
    }
  }
  return [
    'Each value stands at the start of its interval.',
    ...(cycle ? [] : notesOnDates(first, '', changes.length > 0 ? follows : undefined)),
  ];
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
    if (!written && hasValues && row.line < (dated.at(-1)?.line ?? 0))
      throw new InputError(`${quote(row.cells[others[dateColumn]])} is not a date.`);
    if (!written || filtered) return leftOut((written && filtered) || 'Holds no day.');
    const date = settle(written);
    const day = dayIn(fullYear(date)!, date);
    if (day < 0 || day >= END_DAY) throw new InputError(`${quote(date.text)} is outside the supported years.`);
    if (days.has(day)) throw new InputError(`Line ${sheet.rows[days.get(day)!.index].line} has this day already.`);
    const own = cellsOfDay(row, day, intervals, headerRow ? widthOf(header) : Infinity, clock);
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
