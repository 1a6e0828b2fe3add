// A table or lines of text as holidays.
import type { System } from '../../../../engine/design/system';
import { InputError } from '../../../../engine/support/errors';
import { listWords, quote } from '../../../../engine/support/text';
import { FIRST_YEAR } from '../../../../engine/time/units';
import { fullYear } from '../../../../engine/time/settleDate';
import { chosenRoles, columnInWords, layoutOf, titlesOf, wordsOf } from '../sheet/columns';
import { dateSettler } from '../sheet/dateOrder';
import { GROUP_TITLE } from '../sheet/jsonRows';
import { leftOut, readRow, type Choices, type Outcome, type ReadRow, type Sheet } from '../sheet/reading';
import type { WrittenDate } from '../sheet/writtenDates';
import { columnQuestion } from './columnDoubts';
import { findBody, type ListRow } from './listBody';
import { guessRoles } from './listColumns';
import { entriesOf, namesWeekdays, spansOf, type Entry, type List } from './listRow';
import { HOLIDAY_ROLES, refuseManyHolidays, type FoundDays, type HolidayReading } from './reading';
import { asWorked, isMakeUp, touchesWeekend } from './workedDays';
import { DAY_OFF_FLAG, flagIn, KIND_TITLE } from './words';
import { yearChecker } from './yearDoubts';

const NO_HOLIDAY = 'Marked as no holiday.';

function datesOf(entries: readonly Entry[]): WrittenDate[] {
  return entries.flatMap(({ ranges }) => ranges.flat());
}

function plainEndsOf(entries: readonly Entry[]): Set<number> {
  const timed = new Set(entries.flatMap(({ end, ranges }) => (ranges[0][1].time ? end : [])));
  return new Set(entries.flatMap(({ end }) => (end === undefined || timed.has(end) ? [] : end)));
}

/** What the row's flag, kind or name says. "No holiday" is less than "worked": it is also true of a free Sunday. */
function verdictOf(row: ListRow, span: FoundDays, list: List): 'free' | 'worked' | 'noHoliday' {
  const { roles, titles, flags, system, choices } = list;
  const kinds = list.kinds.map((index) => row.cells[index] ?? '');
  const isWorked = isMakeUp(span, kinds, system, flags.length > 0 || span.isWorked ? { makeUp: 'no' } : choices);
  if (flags.length === 0) return isWorked ? 'worked' : 'free';
  const isFree = (index: number): boolean => {
    const flag = flagIn(row.cells[index] ?? '');
    if (flag === undefined)
      throw new InputError(`${quote(row.cells[index])} in ${columnInWords(titles, index)} is neither yes nor no.`);
    return flag === (roles[index] === 'holiday');
  };
  if (flags.some(isFree)) return 'free';
  const isAboutWork = flags.some((index) => roles[index] === 'workday' || DAY_OFF_FLAG.test(wordsOf(titles[index])));
  return isWorked || isAboutWork ? 'worked' : 'noHoliday';
}

/** In a calendar of all days that flags most weekends as holidays, the other weekends are worked. */
function settleWeekends(rows: ReadRow<FoundDays>[], system: System): ReadRow<FoundDays>[] {
  const weekends = rows.filter(({ results }) => results.some((span) => touchesWeekend(span, system)));
  const flagged = weekends.filter(({ message }) => message !== NO_HOLIDAY);
  const hasPlainDays = rows.filter(({ message }) => message === NO_HOLIDAY).length > rows.length / 2;
  const areWorked = hasPlainDays && 2 * flagged.length > weekends.length;
  return rows.map((row) => {
    if (row.message !== NO_HOLIDAY) return row;
    return { line: row.line, cells: row.cells, ...(areWorked ? asWorked(row.results, system) : leftOut(NO_HOLIDAY)) };
  });
}

function notesOn(list: List, rows: readonly ListRow[], dates: readonly WrittenDate[]): string[] {
  const { titles, roles, isChosen } = list;
  const isGuessed = (index: number, role: string): boolean => roles[index] === role && !isChosen[index];
  const varies = (index: number): boolean =>
    rows.some(({ cells }) => (cells[index] ?? '') !== (rows[0].cells[index] ?? ''));
  const ignored = [...roles.keys()].filter((index) => isGuessed(index, 'ignore') && varies(index));
  const after = [...roles.keys()].find((index) => isGuessed(index, 'day-after'));
  const isHeaded = rows.some(({ year }) => year) && !roles.includes('year') && dates.every(({ year }) => !year);
  const short = dates.find(({ year }) => year !== undefined && year < 100);
  return [
    ignored.length > 0 &&
      `Columns that are not read: ${listWords(ignored.map((index) => (titles[index] ? quote(titles[index]) : `${index + 1}`)))}.`,
    after !== undefined &&
      `The ends in ${columnInWords(titles, after)} are at midnight, so those days are not included.`,
    isHeaded && 'The dates have no year, and take that of the heading above them.',
    short && `Years have two digits, and come last: ${quote(short.text)} is in ${fullYear(short)}.`,
  ].filter((note) => typeof note === 'string');
}

export function readListedHolidays(sheet: Sheet, system: System, choices: Choices): HolidayReading {
  const { header, rows: all } = findBody(sheet);
  const body = all.filter(({ outcome }) => !outcome);
  // The year in a lone title may be that of printing, so the user's choice wins over it.
  if (choices.year && body.every(({ year }) => year === body[0].year)) for (const row of body) row.year = undefined;
  const titles = titlesOf(header, body);
  const chosen = chosenRoles(choices, titles, HOLIDAY_ROLES);
  const { roles, question } = guessRoles(titles, body, chosen);
  const { columns, whyFiltered } = layoutOf(titles, roles, body, choices);
  const isFlag = (index: number): boolean =>
    /^(holiday|workday)$/.test(roles[index]) && !body.some(({ parts }) => parts[index]?.ranges.length);
  // Whatever its title, a column of a few short values may call a day a working day.
  const isShort = (cells: string[]): boolean =>
    [2, 3].includes(new Set(cells).size) && cells.every((cell) => cell.length <= 20);
  const isKind = (index: number): boolean =>
    KIND_TITLE.test(wordsOf(titles[index])) ||
    titles[index] === GROUP_TITLE ||
    (roles[index] === 'ignore' && !chosen[index] && isShort(body.map(({ cells }) => cells[index] ?? '')));
  const [flags, kinds] = [isFlag, isKind].map((test) => [...roles.keys()].filter(test));
  const list: List = {
    titles,
    roles,
    flags,
    kinds,
    isChosen: chosen.map(Boolean),
    plainEnds: new Set(),
    namesWeekdays: namesWeekdays(body),
    choices,
    system,
  };
  const entries = new Map(body.map((row) => [row, entriesOf(row, list)]));
  const dates = datesOf([...entries.values()].flat());
  list.plainEnds = plainEndsOf([...entries.values()].flat());
  const settle = dateSettler(dates, titles, choices.dateOrder);
  const checkYear = yearChecker(dates, list);
  const kept = body.filter((row) => !whyFiltered(row));
  const open = [...roles.keys()].filter((index) => roles[index] === 'ignore' && !chosen[index]);
  const questions = [question ?? columnQuestion({ titles, roles, rows: kept }, open) ?? []].flat();
  let count = 0;

  function read(row: ListRow): Outcome<FoundDays> {
    if (row.outcome) return row.outcome;
    const filtered = whyFiltered(row);
    if (filtered) return leftOut(filtered);
    const settled = entries.get(row)!.map((entry): Entry => ({
      ...entry,
      ranges: entry.ranges.map(([first, last]) => [settle(first), settle(last)]),
    }));
    const found = spansOf(row, settled, list);
    checkYear(row, datesOf(settled), found[0].first);
    const results = found.filter(({ last }) => last >= 0).map((span) => ({ ...span, first: Math.max(0, span.first) }));
    const early = found.some(({ first }) => first < 0) ? `Days before ${FIRST_YEAR} are left out.` : undefined;
    if (results.length === 0) return leftOut(early!);
    const verdict = verdictOf(row, results[0], list);
    if (verdict === 'worked') return asWorked(results, system);
    if (verdict === 'noHoliday') return { status: 'read', results, message: NO_HOLIDAY };
    refuseManyHolidays((count += results.length));
    return { status: 'read', results, message: early };
  }

  const rows = settleWeekends(
    all.map((row) => readRow(row, questions, () => read(row))),
    system,
  );
  return { columns, rows, questions, notes: notesOn(list, kept, dates) };
}
