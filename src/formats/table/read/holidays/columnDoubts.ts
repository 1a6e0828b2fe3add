// A column that would be ignored, but may say that some rows are no holidays here: a region, a kind of day, or a flag.
import { capitalise } from '../../../../engine/support/text';
import {
  columnInWords,
  filterQuestion,
  quoteSome,
  REGION_TITLE,
  roleAnswer,
  valuesIn,
  wordsOf,
} from '../sheet/columns';
import { GROUP_TITLE } from '../sheet/jsonRows';
import type { Question, Row } from '../sheet/reading';
import type { HolidayRole } from './reading';
import { AREA_TITLE, flagIn, FREE_KIND, IDLE_FLAG, KIND_TITLE, saysWorked, WORKED_KIND } from './words';

interface Table {
  titles: readonly string[];
  roles: readonly HolidayRole[];
  /** Those that the filters keep. */
  rows: readonly Row[];
}

const LONGEST_VALUE = 40;

/** The same holiday comes again and again, with only this column to tell the rows apart. */
function splitsRows({ roles, rows }: Table, index: number, count: number): boolean {
  const keys = [...roles.keys()].filter((column) => /^(start|name|year|month|day)$/.test(roles[column]));
  const seen = new Map<string, string>();
  const repeats = rows.filter(({ cells }) => {
    const key = keys.map((column) => cells[column]).join();
    return (seen.get(key) ?? seen.set(key, cells[index]).get(key)) !== cells[index];
  });
  return count < rows.length && 5 * repeats.length >= rows.length;
}

function regionQuestion(table: Table, index: number): Question | undefined {
  const { titles, rows } = table;
  const counts = valuesIn(rows, index, titles[index]);
  const values = [...counts.keys()];
  const isEverywhere = (count: number): boolean => count === rows.length;
  if (
    values.length === 0 ||
    [...counts.values()].every(isEverywhere) ||
    values.every((value) => flagIn(value) !== undefined)
  )
    return undefined;
  const title = wordsOf(titles[index]);
  const isGroup =
    title.startsWith(GROUP_TITLE) && !values.every((value) => /^\d+$|holiday/i.test(value) || saysWorked(value));
  const isCodes = values.length < rows.length && values.every((value) => /^([A-Z]{2,3}(-\w{1,3})?)?$/.test(value));
  const isAreas =
    (AREA_TITLE.test(title) || rows.some(({ cells }) => cells[index]?.includes('|'))) &&
    values.length > 1 &&
    ![...counts.values()].some(isEverywhere);
  if (!REGION_TITLE.test(title) && !isAreas && !isGroup && !isCodes && !splitsRows(table, index, values.length))
    return undefined;
  const question = filterQuestion(titles, index, values, 'regions');
  if (!rows.some((row) => valuesIn([row], index, titles[index]).size === 0)) return question;
  const common = {
    label: 'Only what holds everywhere',
    choices: { roles: { [index + 1]: 'filter' }, kept: { [index + 1]: ['all'] } },
  };
  return { ...question, answers: question.answers.toSpliced(-1, 0, common) };
}

function kindQuestion({ titles, rows }: Table, index: number): Question | undefined {
  const values = [...valuesIn(rows, index, titles[index]).keys()];
  const open = values.filter((value) => !saysWorked(value));
  if (open.length < 2 || open.every((value) => flagIn(value) !== undefined)) return undefined;
  const isDoubtful = KIND_TITLE.test(wordsOf(titles[index]))
    ? open.some((value) => WORKED_KIND.test(value) || (value && !FREE_KIND.test(value)))
    : open.some(
        (value) =>
          value.length <= LONGEST_VALUE &&
          /^(observance|optional|restricted|half.day|early clos|gedenktag)/i.test(value),
      );
  return isDoubtful ? filterQuestion(titles, index, values, 'kinds of day') : undefined;
}

/** Often one for each region. */
function flagsQuestion(titles: readonly string[], flags: readonly number[]): Question {
  return {
    topic: `column ${flags[0] + 1}`,
    column: flags[0],
    text: `${flags.length} columns look like flags. Which says that a row is a holiday?`,
    answers: [
      ...flags.map((index) => roleAnswer(titles[index] || `Column ${index + 1}`, { [index]: 'holiday' })),
      roleAnswer('All rows', Object.fromEntries(flags.map((index) => [index, 'ignore']))),
    ],
  };
}

function flagQuestion({ titles, roles, rows }: Table, index: number, open: readonly number[]): Question | undefined {
  const values = [...new Set(rows.map(({ cells }) => cells[index] ?? ''))];
  const flags = new Set(values.map(flagIn));
  const title = wordsOf(titles[index]);
  // A settled region says more than "nationwide" does, and one flag is enough.
  const isSettled = /global|nationwide/.test(title)
    ? titles.some((other, column) => !open.includes(column) && REGION_TITLE.test(wordsOf(other)))
    : roles.includes('holiday') || roles.includes('workday');
  if (flags.size !== 2 || flags.has(undefined) || IDLE_FLAG.test(title) || isSettled) return undefined;
  const isFlag = (column: number): boolean =>
    !IDLE_FLAG.test(wordsOf(titles[column])) &&
    rows.some(({ cells }) => cells[column]) &&
    rows.every(({ cells }) => flagIn(cells[column] ?? '') !== undefined);
  const all = open.filter(isFlag);
  if (all.length > 2) return flagsQuestion(titles, all);
  const [yes, no] = [true, false].map((flag) =>
    quoteSome(values.filter((value) => flagIn(value) === flag).slice(0, 1)),
  );
  const kept = values.filter((value) => !flagIn(value));
  return {
    topic: `column ${index + 1}`,
    column: index,
    text: `${capitalise(columnInWords(titles, index))} looks like a flag: ${quoteSome(values)}. Which rows are holidays?`,
    answers: [
      roleAnswer(`Those with ${yes}`, { [index]: 'holiday' }),
      { label: `Those with ${no}`, choices: { roles: { [index + 1]: 'filter' }, kept: { [index + 1]: kept } } },
      roleAnswer('All rows', { [index]: 'ignore' }),
    ],
  };
}

/** One question at a time, as its answer often settles the other columns. `open` are those without a chosen role. */
export function columnQuestion(table: Table, open: readonly number[]): Question | undefined {
  for (const ask of [regionQuestion, kindQuestion, flagQuestion])
    for (const index of open) {
      const question = ask(table, index, open);
      if (question) return question;
    }
  return undefined;
}
