// A column that would be ignored, but may say that some rows are no holidays here, or last longer.
import { capitalise } from '../../../../engine/support/text';
import { monthNamed } from '../../../../engine/time/dateWords';
import {
  columnInWords,
  EVERYWHERE,
  filterAnswer,
  filterQuestion,
  partsReader,
  quoteSome,
  REGION_TITLE,
  roleAnswer,
  valuesIn,
  wordsOf,
} from '../sheet/columns';
import { GROUP_TITLE } from '../sheet/jsonRows';
import type { Question, Row } from '../sheet/reading';
import { timeOfDayIn } from '../sheet/writtenDates';
import { readDateCell } from './dateCell';
import { isOnlyDates } from './listBody';
import type { HolidayRole } from './reading';
import * as words from './words';

interface Table {
  titles: readonly string[];
  roles: readonly HolidayRole[];
  /** Those that the filters keep. */
  rows: readonly Row[];
  /** A calendar's columns can be filtered, but cannot become flags or lengths. */
  isCalendar?: boolean;
}

interface Doubted extends Table {
  index: number;
  /** As `wordsOf` gives it. */
  title: string;
  /** Each once. */
  cells: string[];
  /** How many rows have each value. A cell may list several. */
  counts: Map<string, number>;
  values: string[];
}

const LONGEST_VALUE = 40;

/** The same holiday comes again and again, with only this column to tell the rows apart. */
function splitsRows({ roles, rows, index, values }: Doubted): boolean {
  const keys = [...roles.keys()].filter((column) => /^(start|name|year|month|day)$/.test(roles[column]));
  const seen = new Map<string, string>();
  const repeats = rows.filter(({ cells }) => {
    const key = keys.map((column) => cells[column]).join();
    return (seen.get(key) ?? seen.set(key, cells[index]).get(key)) !== cells[index];
  });
  return values.length < rows.length && 5 * repeats.length >= rows.length;
}

/** Cells such as "Bavaria, Saxony" and "Saxony, Hesse". */
function listsNames({ cells }: Doubted): boolean {
  const items = cells.flatMap((cell) => (cell ? cell.split(/ *[,;] */) : []));
  const names = items.filter((item) => /^\p{Lu}\S*( \S+){0,2}$/u.test(item));
  const recur = 3 * names.length > 2 * items.length && names.length - new Set(names).size > cells.length / 4;
  return recur || cells.some((cell) => cell.includes('|'));
}

function regionQuestion(column: Doubted): Question | undefined {
  const { titles, rows, index, title, counts, values } = column;
  const isEverywhere = (count: number): boolean => count === rows.length;
  if ([...counts.values()].every(isEverywhere) || isFlag(column)) return undefined;
  const isGroup =
    title.startsWith(GROUP_TITLE) && !values.every((value) => /^\d+$|holiday/i.test(value) || words.saysWorked(value));
  const isCodes = values.length < rows.length && values.every((value) => /^([A-Z]{2,3}(-\w{1,3})?)?$/.test(value));
  const isAreas =
    (words.AREA_TITLE.test(title) || listsNames(column)) &&
    values.length > 1 &&
    ![...counts.values()].some(isEverywhere);
  if (!REGION_TITLE.test(title) && !isAreas && !isGroup && !isCodes && !splitsRows(column)) return undefined;
  // A row without a region holds everywhere, also under a title that does not say so.
  const blank = values.filter((value) => value !== 'NA' && EVERYWHERE.test(value));
  const regions = values.filter((value) => !blank.includes(value));
  const question = filterQuestion(titles, index, regions, 'regions', blank);
  if (blank.length === 0 && column.cells.every(partsReader(rows, index, titles[index]))) return question;
  const common = filterAnswer('Only what holds everywhere', index, blank.length > 0 ? blank : ['all']);
  return { ...question, answers: question.answers.toSpliced(-1, 0, common) };
}

function kindQuestion({ titles, index, title, values }: Doubted): Question | undefined {
  const open = values.filter((value) => !words.saysWorked(value));
  if (open.length < 2 || open.every((value) => words.flagIn(value) !== undefined)) return undefined;
  const isDoubtful = (value: string): boolean =>
    words.KIND_TITLE.test(title)
      ? words.WORKED_KIND.test(value) || (value !== '' && !words.FREE_KIND.test(value))
      : value.length <= LONGEST_VALUE &&
        /^(observance|optional|restricted|half.day|early clos|gedenktag|nur )|\bonly\b/i.test(value);
  return open.some(isDoubtful) ? filterQuestion(titles, index, values, 'kinds of day') : undefined;
}

function isFlag({ cells }: Doubted): boolean {
  return cells.some(Boolean) && cells.every((cell) => words.flagIn(cell) !== undefined);
}

function flagQuestion(column: Doubted, open: readonly Doubted[]): Question | undefined {
  const { titles, roles, index, title, cells } = column;
  // A settled region says more than "nationwide" does, and one flag is enough.
  const isSettled = /global|nationwide/.test(title)
    ? titles.some((other, at) => !open.some((one) => one.index === at) && REGION_TITLE.test(wordsOf(other)))
    : roles.includes('holiday') || roles.includes('workday');
  const [yes, no] = [true, false].map((flag) => cells.filter((cell) => words.flagIn(cell) === flag));
  if (!isFlag(column) || yes.length === 0 || no.length === 0 || isSettled) return undefined;
  const about = { topic: `column ${index + 1}`, column: index };
  // Often one for each region.
  const all = open.filter(isFlag).map((flag) => flag.index);
  if (all.length > 2)
    return {
      ...about,
      text: `${all.length} columns look like flags. Which says that a row is a holiday?`,
      answers: [
        ...all.map((at) => roleAnswer(titles[at] || `Column ${at + 1}`, { [at]: 'holiday' })),
        roleAnswer('All rows', Object.fromEntries(all.map((at) => [at, 'ignore']))),
      ],
    };
  const [withYes, withNo] = [yes, no].map(([first]) => `Those with ${quoteSome([first])}`);
  return {
    ...about,
    text: `${capitalise(columnInWords(titles, index))} looks like a flag: ${quoteSome(cells)}. Which rows are holidays?`,
    answers: [
      column.isCalendar ? filterAnswer(withYes, index, yes) : roleAnswer(withYes, { [index]: 'holiday' }),
      filterAnswer(withNo, index, no),
      roleAnswer('All rows', { [index]: 'ignore' }),
    ],
  };
}

/** Small whole numbers, mostly 1, in a list that has no ends. */
function mayBeLength({ roles, rows, index, cells, isCalendar }: Doubted): boolean {
  const ones = rows.filter((row) => words.daysIn(row.cells[index] || '1') === 1);
  return (
    !isCalendar &&
    !roles.some((role) => /^(end|day-after|days)$/.test(role)) &&
    cells.every((cell) => words.daysIn(cell || '1')! < 100) &&
    ones.length > 1 &&
    ones.length < rows.length &&
    3 * ones.length >= rows.length
  );
}

/** Whatever its title. What only repeats the date, or says that a day is worked, has been read already. */
function hasFewValues(column: Doubted): boolean {
  const { rows, cells } = column;
  const isOfDate = (cell: string): boolean =>
    /^(19|20)\d\d$|^$/.test(cell) || Boolean(monthNamed(cell) ?? timeOfDayIn(cell)) || isOnlyDates(readDateCell(cell));
  return (
    cells.length <= 3 &&
    cells.length < rows.length &&
    cells.filter((cell) => !words.saysWorked(cell)).length > 1 &&
    !cells.every(isOfDate) &&
    !isFlag(column)
  );
}

function shapeQuestion(column: Doubted, open: readonly Doubted[]): Question | undefined {
  const { titles, index, values } = column;
  const isOdd = (one: Doubted): boolean => mayBeLength(one) || hasFewValues(one);
  const isKnown = [words.LENGTH_TITLE, ...Object.values(words.PART_TITLES)].some((part) => part.test(column.title));
  if (!isOdd(column) || (isKnown && /^\d+$/.test(values.join('')))) return undefined;
  const question = filterQuestion(titles, index, values, 'a few values that come again');
  const length = mayBeLength(column) ? [roleAnswer('All rows, with that many days', { [index]: 'days' })] : [];
  const others = open.filter((one) => one === column || (isOdd(one) && !mayBeLength(one)));
  const all = roleAnswer('All rows', Object.fromEntries(others.map((one) => [one.index, 'ignore'])));
  return { ...question, answers: [...length, ...question.answers.slice(0, -1), all] };
}

/** One question at a time, as its answer often settles the other columns. `open` are those without a chosen role. */
export function columnQuestion(table: Table, open: readonly number[]): Question | undefined {
  const columns = open
    .map((index): Doubted => {
      const counts = valuesIn(table.rows, index, table.titles[index]);
      const cells = [...new Set(table.rows.map((row) => row.cells[index] ?? ''))];
      return { ...table, index, title: wordsOf(table.titles[index]), cells, counts, values: [...counts.keys()] };
    })
    .filter((column) => !words.areLinks(column.cells) && !(isFlag(column) && words.IDLE_FLAG.test(column.title)));
  for (const ask of [regionQuestion, kindQuestion, flagQuestion, shapeQuestion])
    for (const column of columns) {
      const question = ask(column, columns);
      if (question) return question;
    }
  return undefined;
}
