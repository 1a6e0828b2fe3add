// The cells of a point as numbers and moments.
import { InputError } from '../../../../engine/support/errors';
import { quote } from '../../../../engine/support/text';
import { fullYear, weekdayClash } from '../../../../engine/time/settleDate';
import { DAY, SECOND, toMicros } from '../../../../engine/time/units';
import { wordsOf } from '../sheet/columns';
import { dayIn } from '../sheet/dateOrder';
import { Unanswered, type Row, type Sheet } from '../sheet/reading';
import type { WrittenDate } from '../sheet/writtenDates';
import { decimalMarkOf, parseNumber, type DecimalMark } from '../../../text/numberText';
import type { Body } from './pointColumns';
import { TIME_UNITS } from './reading';
import type { Moment } from './timeline';
import { TIME_TITLE, unitIn, type WrittenTime } from './writtenTimes';

interface TimeColumn {
  title: string;
  unit: number | undefined;
  isUnitChosen: boolean;
  /** All of its cells. */
  cells: readonly string[];
  numberIn(cell: string): number;
  settle(date: WrittenDate): WrittenDate;
}

const EITHER_MARK = /^[+−-]?[1-9]\d{0,2}([.,])\d{3}$/;
/** How a spreadsheet holds the dates from 1982 to 2064. */
const DAY_NUMBER = /^[345]\d{4}([.,]\d+)?$/;
const DAY_NUMBER_OF_1970 = 25_569;
/** Seconds since 1970 are past this, and a profile's own times are not. */
const FIRST_UNIX_TIME = toMicros(9e8);

/** Where commas part the cells and none is quoted, no number holds one. */
export function decimalMarkIn(sheet: Sheet, rows: readonly Row[]): DecimalMark | undefined {
  const isCommaFree = rows.every(({ text, cells }) => text?.includes(',') && !cells.some((cell) => cell.includes(',')));
  return sheet.decimalMark ?? (isCommaFree ? '.' : undefined);
}

/** Gives what reads the numbers of some cells, with the decimal mark that they show. */
export function numberReader(cells: readonly string[], known: DecimalMark | undefined): (cell: string) => number {
  const marks = new Set(known ? [known] : cells.flatMap((cell) => decimalMarkOf(cell) ?? []));
  const mark = marks.size === 1 ? [...marks][0] : undefined;
  return (cell) => {
    const written = mark ? undefined : (EITHER_MARK.exec(cell)?.[1] as DecimalMark | undefined);
    if (!written) return parseNumber(cell, decimalMarkOf(cell) ?? mark);
    const answers = ([written === '.' ? ',' : '.', written] as const).map((decimalMark) => ({
      label: String(parseNumber(cell, decimalMark)),
      choices: { decimalMark },
    }));
    const text = `${quote(cell)} could mean ${answers.map(({ label }) => label).join(' or ')}.`;
    throw new Unanswered({ topic: 'decimalMark', text, answers });
  };
}

/** The seconds that 1 stands for. Undefined if the title speaks of something else, such as "Month" or "Step". */
export function unitOf(title: string, { all, rows }: Body): number | undefined {
  const above = all
    .slice(0, all.indexOf(rows[0]))
    .map(({ cells }) => /\btimes? (in \w+)/i.exec(cells.join(' '))?.[1] ?? '');
  const isPlain = /^\d*$/.test(title) || (TIME_TITLE.test(wordsOf(title)) && !/[([]|step|index|slot/i.test(title));
  return unitIn(title) ?? above.map(unitIn).find(Boolean) ?? (isPlain ? 1 : undefined);
}

function askForUnit(title: string): never {
  const answers = TIME_UNITS.map(({ label, seconds }) => ({ label, choices: { unit: seconds } }));
  throw new Unanswered({ topic: 'unit', text: `What do the numbers under ${quote(title)} count?`, answers });
}

export function momentReader(column: TimeColumn): (time: WrittenTime | undefined, cell?: string) => Moment {
  const { title, unit, isUnitChosen, cells, numberIn, settle } = column;
  const mayBeDates = !isUnitChosen && !unitIn(title);
  const isDayNumbers =
    mayBeDates &&
    cells.every((cell) => DAY_NUMBER.test(cell)) &&
    (/dat[eu]|stamp/i.test(title) || cells.some((cell) => /[.,]\d*[1-9]/.test(cell)));
  const isMinutesAndSeconds = /(?<!h:)\b(mm?|min):(ss?|sec)/i.test(title);

  return (time, cell = '') => {
    if (!time) throw new InputError(`${quote(cell)} is not a time. Write it like 90 min, 1:30 or 2026-01-05 08:00.`);
    if (time.kind === 'number') {
      const number = numberIn(cell);
      if (isDayNumbers)
        return { kind: 'wall', at: toMicros(Math.round(((number - DAY_NUMBER_OF_1970) * DAY) / SECOND)) };
      const unix = [toMicros(number / 1000), toMicros(number)].find(
        (at) => at >= FIRST_UNIX_TIME && at < 5 * FIRST_UNIX_TIME,
      );
      if (unix && mayBeDates) return { kind: 'unix', at: unix };
      return { kind: 'elapsed', at: toMicros(number * (unit ?? askForUnit(title))) };
    }
    if (time.kind !== 'date') {
      const isShort = isMinutesAndSeconds && /^\d+:\d\d$/.test(cell);
      return {
        kind: time.kind === 'clock' && !isShort ? 'clock' : 'elapsed',
        at: toMicros(time.seconds / (isShort ? 60 : 1)),
      };
    }
    const date = settle(time.date);
    const year = fullYear(date)!;
    const clash = weekdayClash({ ...date, year });
    if (clash) throw new InputError(`${quote(cell)} ${clash}`);
    const at = dayIn(year, date) * DAY + (date.time ?? 0);
    return date.offset === undefined ? { kind: 'wall', at } : { kind: 'unix', at: at - date.offset };
  };
}
