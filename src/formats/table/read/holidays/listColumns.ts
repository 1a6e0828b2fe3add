// The role of each column of a list, as far as its title and its cells tell.
import { REGION_TITLE, wordsOf } from '../sheet/columns';
import { monthNamed, weekdayNamed } from '../../../../engine/time/dateWords';
import { GROUP_TITLE } from '../sheet/jsonRows';
import type { Question } from '../sheet/reading';
import { timeOfDayIn } from '../sheet/writtenDates';
import { guessDates } from './dateColumns';
import { filledCells, mostly, openColumns, titled, type Table } from './guessTable';
import type { ListRow } from './listBody';
import type { HolidayRole } from './reading';
import * as words from './words';

export interface Guess {
  roles: HolidayRole[];
  question?: Question;
}

const LONGEST_NAME = 60;

/** A year, a month and a day in columns of their own. */
function guessParts(table: Table): void {
  const { roles, titles } = table;
  const tests = {
    year: (cell: string) => /^\d{4}$/.test(cell),
    month: (cell: string) => /^(0?[1-9]|1[0-2])$/.test(cell) || monthNamed(cell),
    day: (cell: string) => /^\d\d?(st|nd|rd|th|\.)?$/.test(cell),
  };
  for (const role of roles.includes('start') ? (['year'] as const) : (['year', 'month', 'day'] as const)) {
    const fitting = openColumns(table).filter(
      (index) =>
        2 * filledCells(table, index).filter(tests[role]).length >= Math.max(1, filledCells(table, index).length),
    );
    // Without titles, only the order year, month, day is beyond doubt.
    const next = role === 'year' ? fitting[0] : roles.indexOf(role === 'month' ? 'year' : 'month') + 1 || -1;
    const untitled = fitting.find((index) => index === next && (!titles[index] || titles[index] === GROUP_TITLE));
    const index = titled(table, words.PART_TITLES[role], fitting) ?? untitled;
    if (index !== undefined && !roles.includes(role)) roles[index] = role;
  }
}

function flagRole(title: string): HolidayRole | undefined {
  if (words.DAY_OFF_FLAG.test(title) || words.HOLIDAY_FLAG.test(title)) return 'holiday';
  return words.WORKDAY_FLAG.test(title) ? 'workday' : undefined;
}

function guessFlag(table: Table): void {
  const { roles, titles } = table;
  const flags = openColumns(table).filter((index) => {
    const [cells, title] = [filledCells(table, index), wordsOf(titles[index])];
    return (
      cells.length > 0 &&
      cells.every((cell) => words.flagIn(cell) !== undefined) &&
      flagRole(title) &&
      !words.IDLE_FLAG.test(title)
    );
  });
  // Of several, the user says which counts.
  if (flags.length === 1 && !roles.includes('holiday') && !roles.includes('workday'))
    roles[flags[0]] = flagRole(wordsOf(titles[flags[0]]));
}

function guessName(table: Table): number | undefined {
  const varietyOf = (index: number): number =>
    new Set(filledCells(table, index).filter((cell) => /\p{L}/u.test(cell) && words.flagIn(cell) === undefined)).size;
  const isTitled = (index: number, ...patterns: RegExp[]): boolean =>
    patterns.some((pattern) => pattern.test(wordsOf(table.titles[index])));
  const texts = openColumns(table).filter(
    (index) =>
      varietyOf(index) > 0 &&
      !words.areLinks(filledCells(table, index)) &&
      !isTitled(index, REGION_TITLE, /^(group|list )/),
  );
  const isShort = (index: number): boolean => mostly(filledCells(table, index), (cell) => cell.length <= LONGEST_NAME);
  const likely = texts.filter((index) => !isTitled(index, words.OTHER_THING, words.KIND_TITLE, words.AREA_TITLE));
  // Types and places repeat; names vary the most.
  const mostVaried = (among: number[]): number | undefined => among.toSorted((a, b) => varietyOf(b) - varietyOf(a))[0];
  const byTitle = [/^name$/, ...words.NAME_TITLES].map((pattern) => titled(table, pattern, likely));
  return (
    byTitle.find((index) => index !== undefined) ??
    mostVaried(likely.filter(isShort)) ??
    mostVaried(likely) ??
    mostVaried(texts)
  );
}

/** `rows` are those that may be holidays. The roles that were `chosen` stay. */
export function guessRoles(titles: readonly string[], rows: readonly ListRow[], chosen: Table['roles']): Guess {
  const table = { titles, rows, roles: [...chosen] };
  const { roles } = table;
  for (const index of openColumns(table)) {
    const cells = filledCells(table, index);
    if (mostly(cells, (cell) => weekdayNamed(cell.replace(/^\((.*)\)$/, '$1')) !== undefined)) roles[index] = 'weekday';
    else if (mostly(cells, (cell) => timeOfDayIn(cell) !== undefined)) roles[index] = 'time';
  }
  const question = roles.includes('day') ? undefined : guessDates(table);
  guessParts(table);
  guessFlag(table);
  // An end that is no date must not be passed over.
  const oddEnd = titled(table, /^(end|end date|until|to|bis|ende)$/, openColumns(table));
  if (oddEnd !== undefined && !roles.some((role) => role === 'end' || role === 'day-after')) roles[oddEnd] = 'end';
  const length = titled(table, words.LENGTH_TITLE, openColumns(table));
  const hasEnd = roles.includes('end') || roles.includes('day-after');
  const isCounted = length !== undefined && mostly(filledCells(table, length), (cell) => /^\d/.test(cell));
  if (isCounted && !hasEnd && !rows.some(({ parts }) => parts.some(({ ranges }) => ranges.some(([a, b]) => a !== b))))
    roles[length] = 'days';
  const name = roles.includes('name') ? undefined : guessName(table);
  if (name !== undefined) roles[name] = 'name';
  const isLoneTime = (index: number): boolean =>
    roles[index] === 'time' && !chosen[index] && !/start|end|after/.test(roles[index - 1] ?? '');
  return { roles: roles.map((role, index) => (!role || isLoneTime(index) ? 'ignore' : role)), question };
}
