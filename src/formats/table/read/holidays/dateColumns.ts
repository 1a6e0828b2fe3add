// Which columns of a list hold its starts and ends.
import { capitalise } from '../../../../engine/support/text';
import { toDay } from '../../../../engine/time/calendar';
import { columnInWords, roleAnswer, wordsOf } from '../sheet/columns';
import type { Answer, Question } from '../sheet/reading';
import { timeOfDayIn, type WrittenDate } from '../sheet/writtenDates';
import { filledCells, mostly, openColumns, titled, type Table } from './guessTable';
import { isOnlyDates, yearIn } from './listBody';
import type { HolidayRole } from './reading';
import * as words from './words';

/** Longer than this, two dates without titles are hardly the ends of one holiday. */
const LONGEST_BREAK = 120;

function holdsDates(table: Table, index: number): boolean {
  const parts = table.rows.flatMap(({ parts, cells }) => (/[\p{L}\d]/u.test(cells[index] ?? '') ? parts[index] : []));
  const title = wordsOf(table.titles[index]);
  const isTitled = [words.DATE_TITLE, words.START_TITLE, words.END_TITLE].some((pattern) => pattern.test(title));
  // Beside a column of months, "03-07" is a run of days.
  const hasMonths = titled(table, words.PART_TITLES.month, [...table.titles.keys()]) !== undefined;
  if (
    hasMonths &&
    words.PART_TITLES.day.test(title) &&
    mostly(filledCells(table, index), (cell) => /^\d\d?(-\d\d?)?$/.test(cell))
  )
    return false;
  // A decimal number looks like a day and a month.
  const isDate = (part: (typeof parts)[number]): boolean =>
    isOnlyDates(part) && !part.ranges.every(([{ text }]) => /^\d+\.\d+$/.test(text));
  if (isTitled || yearIn(title) || table.titles.length === 1) return parts.some(({ ranges }) => ranges.length > 0);
  return 2 * parts.filter(isDate).length >= Math.max(1, parts.length);
}

function pairsOf({ rows }: Table, start: number, end: number): WrittenDate[][] {
  return rows
    .map(({ parts }) => [parts[start]?.ranges[0]?.[0], parts[end]?.ranges[0]?.[0]])
    .filter((pair) => pair.every(Boolean));
}

/** The days from one date to another. Where day and month are in doubt, the fewest that are not negative. */
function distance(pair: WrittenDate[]): number {
  const distances = [false, true].map((isSwapped) => {
    const [from, to] = pair.map(({ year = pair[0].year ?? pair[1].year ?? 0, month = 1, day, separator }) =>
      isSwapped && separator ? toDay(year, day, month) : toDay(year, month, day),
    );
    return to - from;
  });
  return Math.min(...distances.filter((days) => days >= 0));
}

/** Programs end a day at the next midnight, and people on the day itself. */
function guessEnd(table: Table, start: number, end: number): Question | undefined {
  const { titles, rows, roles } = table;
  const pairs = pairsOf(table, start, end);
  const distances = pairs.map(distance);
  const isAtMidnight =
    roles[end + 1] === 'time'
      ? rows.every(({ cells }) => !timeOfDayIn(cells[end + 1] ?? ''))
      : pairs.every(([, { time }]) => time === 0);
  const hasSameDay = distances.includes(0);
  roles[end] = !hasSameDay && (isAtMidnight || /^dt ?end/i.test(titles[end])) ? 'day-after' : 'end';
  const isTimed = roles[end + 1] === 'time' || pairs.some(([, { time }]) => time !== undefined);
  const isFromCalendar = titles.some((title) => /all.?day/i.test(title));
  const mayBeExclusive =
    !hasSameDay &&
    (pairs.length > 1 || isFromCalendar) &&
    pairs.length === rows.length &&
    mostly(distances, (days) => days === 1);
  if (roles[end] !== 'end' || isTimed || !mayBeExclusive) return undefined;
  return {
    topic: `column ${end + 1}`,
    column: end,
    text: `Most rows end a day after they start, and none on the same day. What is in ${columnInWords(titles, end)}?`,
    answers: [roleAnswer('The last day off', { [end]: 'end' }), roleAnswer('The day after it', { [end]: 'day-after' })],
  };
}

function askAboutDates({ titles }: Table, columns: readonly number[], mayBeRange: boolean): Question {
  const names = columns.map((index) => columnInWords(titles, index));
  const giving = (label: string, role: (index: number) => HolidayRole): Answer =>
    roleAnswer(label, Object.fromEntries(columns.map((index) => [index, role(index)])));
  const range = giving('All from one to the other', (index) => (index === columns[0] ? 'start' : 'end'));
  const holding = columns.length > 2 ? `${columns.length} columns` : capitalise(names.join(' and '));
  return {
    topic: `column ${columns[1] + 1}`,
    column: columns[1],
    text: `${holding} hold dates${mayBeRange ? ', which may be two days or a range' : ''}. Which are days off?`,
    answers: [
      ...(mayBeRange ? [range] : []),
      giving(columns.length > 2 ? 'All of them' : 'Both', () => 'start'),
      ...columns.map((only, nth) => giving(`Only ${names[nth]}`, (index) => (index === only ? 'start' : 'ignore'))),
    ],
  };
}

function askAboutMoreDates({ titles }: Table, start: number, index: number): Question {
  return {
    topic: `column ${index + 1}`,
    column: index,
    text: `${capitalise(columnInWords(titles, index))} holds dates besides the start and the end. What are they?`,
    answers: [
      roleAnswer('Days off too', { [start]: 'start', [index]: 'start' }),
      roleAnswer('Make-up days', { [index]: 'workday' }),
      roleAnswer('Neither', { [index]: 'ignore' }),
    ],
  };
}

export function guessDates(table: Table): Question | undefined {
  const { titles, roles } = table;
  const dated = openColumns(table).filter((index) => holdsDates(table, index));
  const isIdle = (index: number): boolean => words.BOOKKEEPING.test(wordsOf(titles[index]));
  const open = dated.filter((index) => !isIdle(index) || dated.every(isIdle));
  for (const index of dated) roles[index] = 'ignore';
  const isYears = open.length > 1 && open.every((index) => /(19|20)\d\d/.test(titles[index]));
  if (isYears || (open.length > 2 && !titles.some(Boolean))) {
    for (const index of open) roles[index] = titled(table, words.END_TITLE, [index]) === undefined ? 'start' : 'end';
    return undefined;
  }
  const hasEnd = roles.includes('end') || roles.includes('day-after');
  const end = hasEnd
    ? undefined
    : titled(table, words.END_TITLE, open.length > 1 || roles.includes('start') ? open : []);
  const others = open.filter((index) => index !== end);
  const start = roles.includes('start')
    ? roles.indexOf('start')
    : (titled(table, words.START_TITLE, others) ?? titled(table, /^(date|datum)$/, others) ?? others[0]);
  if (start === undefined) return undefined;
  roles[start] = 'start';

  const second = others.find(
    (index) => index !== start && pairsOf(table, start, index).some((pair) => distance(pair) !== 0),
  );
  const question = end === undefined ? undefined : guessEnd(table, start, end);
  if (question || second === undefined) return question;
  if (hasEnd || end !== undefined) return askAboutMoreDates(table, start, second);
  const isRange = pairsOf(table, start, second).every((pair) => distance(pair) <= LONGEST_BREAK);
  if (isRange && !titles[second] && titles.length > 2) return guessEnd(table, start, second);
  const all = [start, ...others.filter((index) => index !== start)];
  const isRising = pairsOf(table, start, second).every((pair) => distance(pair) < Infinity);
  return askAboutDates(table, all, all.length === 2 && isRising);
}
