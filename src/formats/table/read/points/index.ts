// A table of times and values as the points of a profile.
import { InputError, refuse } from '../../../../engine/support/errors';
import type { Clock } from '../../../../engine/time/clock';
import type { Cycle } from '../../../../engine/time/cycle';
import { toMicros } from '../../../../engine/time/units';
import { chosenRoles, layoutOf } from '../sheet/columns';
import { dateSettler } from '../sheet/dateOrder';
import { isComment } from '../sheet/delimited';
import { heading, leftOut, readRow, type Choices, type Outcome, type Row, type Sheet } from '../sheet/reading';
import { readTable } from '../sheet/readTable';
import { weekdayStart, weekTimeIn } from '../../../text/cycleTimeText';
import { secondsInWords } from '../../../text/durationText';
import type { FileContent } from '../../../text/fileText';
import { decimalMarkIn, momentReader, numberReader, unitOf } from './cells';
import { folded } from './folding';
import { readDayRows } from './dayRows';
import { findBody, guessRoles } from './pointColumns';
import { POINT_ROLES, type Point, type PointReading, type PointRole } from './reading';
import { timelineOf, type Moment } from './timeline';
import { writtenTime } from './writtenTimes';

const NO_POINT = 'Holds no point.';
const LONGEST_TIME = toMicros(1e11);

/** Each point's time must be past the one before. A row that breaks the order is at fault. */
function withTimes(reading: PointReading, moments: Map<number, Moment>, clock: Clock, cycle?: Cycle): PointReading {
  const { seconds, notes, isReversed } = timelineOf([...moments.values()], clock, cycle);
  const timed = [...moments.keys()].map((index, nth) => ({ index, time: seconds[nth] }));
  const rows = [...reading.rows];
  let before = -Infinity;
  for (const { index, time } of isReversed ? timed.reverse() : timed) {
    const row = rows[index];
    if (time > before) rows[index] = { ...row, results: [[(before = time), row.results[0][1]]] };
    else {
      const message = `Times must rise, but ${secondsInWords(time)} follows ${secondsInWords(before)}.`;
      rows[index] = { ...row, status: 'fault', results: [], message };
    }
  }
  const inOrder = { ...reading, rows, notes: [...reading.notes, ...notes] };
  return cycle ? folded(inOrder, cycle) : inOrder;
}

/** The column, if any, that names each row's weekday. */
function weekdayColumn(rows: readonly Row[], chosen: readonly (PointRole | undefined)[]): number {
  const isWeekdays = (index: number): boolean =>
    2 * rows.filter(({ cells }) => weekdayStart(cells[index] ?? '') !== undefined).length > rows.length;
  return chosen.findIndex((role, index) => (role ?? 'time') === 'time' && isWeekdays(index));
}

function readPoints(sheet: Sheet, clock: Clock, choices: Choices, cycle?: Cycle): PointReading {
  const body = findBody(sheet);
  const { titles } = body;
  const chosen = chosenRoles(choices, titles, POINT_ROLES);
  const { whyFiltered } = layoutOf(
    titles,
    chosen.map((role) => role ?? 'ignore'),
    [],
    choices,
  );
  const kept = body.rows.filter((row) => !whyFiltered(row));
  const dayColumn = cycle === 'weekly' ? weekdayColumn(kept, chosen) : -1;
  const { roles, question } = guessRoles(body, kept, dayColumn < 0 ? chosen : chosen.with(dayColumn, 'ignore'));
  const questions = question ? [question] : [];
  const timeColumns = [...roles.keys()].filter((index) => roles[index] === 'time');
  if (dayColumn >= 0) roles[dayColumn] = 'time';
  const valueColumn = roles.indexOf('value');
  const times = new Map(kept.map((row) => [row, timeColumns.map((index) => writtenTime(row.cells[index] ?? ''))]));
  const written = [...times.values()].flat();
  const settle = dateSettler(
    written.flatMap((time) => (time?.kind === 'date' ? time.date : [])),
    titles,
    choices.dateOrder,
  );
  const numberIn = numberReader(
    kept.flatMap(({ cells }) => [...timeColumns, valueColumn].map((index) => cells[index] ?? '')),
    choices.decimalMark ?? decimalMarkIn(sheet, kept),
  );
  const title = titles[timeColumns.at(-1)!] ?? '';
  const unit = choices.unit ?? unitOf(title, body);
  const cells = kept.map((row) => row.cells[timeColumns.at(-1)!] ?? '');
  const momentOf = momentReader({ title, unit, cells, isUnitChosen: choices.unit !== undefined, numberIn, settle });

  const moments = new Map<number, Moment>();
  let first: Moment | undefined;
  function read(row: Row, index: number): Outcome<Point> {
    if (body.headers.includes(row)) return heading('Header');
    if (isComment(row)) return heading('Comment');
    const own = times.get(row);
    const isAround = row.line < body.rows[0].line || row.line > body.rows.at(-1)!.line;
    if (!own) return leftOut(isAround ? `Read as a ${first ? 'footer' : 'heading'}.` : whyFiltered(row)!);
    if (timeColumns.length === 0 || valueColumn < 0)
      throw new InputError('One column must hold times, and one values.');
    const parts = own.map((time, nth): Moment => {
      const cell = row.cells[timeColumns[nth]];
      const inWeek = time ? undefined : weekTimeIn(cell ?? '');
      return inWeek === undefined ? momentOf(time, cell) : { kind: 'week', at: toMicros(inWeek) };
    });
    const isDate = ({ kind }: Moment): boolean => kind === 'wall' || kind === 'unix';
    if (parts.length > 1 && (parts.length > 2 || parts.filter(isDate).length !== 1))
      throw new InputError('Two columns of times must be a date and a time of day.');
    const moment = { kind: (parts.find(isDate) ?? parts[0]).kind, at: parts.reduce((sum, { at }) => sum + at, 0) };
    if (dayColumn >= 0 && !isDate(moment) && moment.kind !== 'week') {
      const day = weekdayStart(row.cells[dayColumn] ?? '');
      if (day === undefined) throw new InputError('It names no weekday.');
      Object.assign(moment, { kind: 'week', at: moment.at + toMicros(day) });
    }
    if (!(Math.abs(moment.at) <= LONGEST_TIME)) throw new InputError('The time is too far from the start.');
    first ??= moment;
    if ((isDate(moment) || isDate(first)) && moment.kind !== first.kind)
      throw new InputError('Its time is not written like the first.');
    const value = numberIn(row.cells[valueColumn] ?? '');
    moments.set(index, moment);
    return { status: 'read', results: [[0, value]] };
  }

  if (body.rows.length === 0 || titles.length < 2) {
    const { columns } = layoutOf(titles, roles, [], choices);
    return {
      columns,
      rows: body.all.map((row) => readRow(row, [], () => leftOut(NO_POINT))),
      questions: [],
      notes: [],
    };
  }
  const rows = body.all.map((row, index) => readRow(row, questions, () => read(row, index)));
  const hasUnit =
    written.some((time) => time?.kind === 'number') && (timeColumns.length > 1 || !first || first.kind === 'elapsed');
  const notes = written.some((time) => time && 'isInterval' in time && time.isInterval)
    ? ['Each value stands at the start of its interval.']
    : [];
  const { columns } = layoutOf(titles, roles, body.rows, choices);
  return withTimes({ columns, rows, questions, notes, unit: hasUnit ? unit : undefined }, moments, clock, cycle);
}

/** Reads a workbook, JSON, CSV or a paste. `clock` is the one that dates without an offset are tried on. `cycle` is what the curve repeats with, if it does. */
export async function readPointFile(
  content: FileContent,
  clock: Clock,
  choices: Choices = {},
  cycle?: Cycle,
): Promise<PointReading> {
  const reading = await readTable(content, choices, {
    readSheet: (sheet) => readDayRows(sheet, clock, choices, cycle) ?? readPoints(sheet, clock, choices, cycle),
  });
  if (reading.questions.length === 0 && reading.rows.every(({ message }) => message === NO_POINT))
    refuse('', 'Two columns are needed: a time and a value in each row.');
  return reading;
}
