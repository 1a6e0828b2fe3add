// The options for holiday files as choices, and what a reader has to say as messages that name those options.
import { DesignError, refuse, type Problem } from '../engine/support/errors';
import { listWords, plural, quote } from '../engine/support/text';
import { FIRST_YEAR, LAST_YEAR } from '../engine/time/units';
import { HOLIDAY_ROLES, type HolidayReading } from '../formats/table/read/holidays/reading';
import { columnNamed, quoteSome } from '../formats/table/read/sheet/columns';
import type { Answer, Choices, Column } from '../formats/table/read/sheet/reading';
import type { Arguments } from './arguments';
import { encodingNote } from './encodingNote';

const MOST_ANSWERS = 8;
const MOST_LINES = 3;

function pairIn(text: string, option: string, example: string): [string, string] {
  const sign = text.indexOf('=');
  return sign > 0 ? [text.slice(0, sign), text.slice(sign + 1)] : refuse(option, `Write it like ${example}.`);
}

export function choicesIn(options: Arguments['options']): Choices {
  const { 'date-order': [order] = [], year: [year] = [], column = [], where = [] } = options;
  const dateOrder = order?.toLowerCase();
  if (dateOrder !== undefined && dateOrder !== 'dmy' && dateOrder !== 'mdy')
    refuse('--date-order', `Must be dmy (day first) or mdy (month first), not ${quote(order)}.`);
  if (year !== undefined && !(/^\d+$/.test(year) && Number(year) >= FIRST_YEAR && Number(year) <= LAST_YEAR))
    refuse('--year', `Must be a year from ${FIRST_YEAR} to ${LAST_YEAR}, not ${quote(year)}.`);
  // A filter is made by --where.
  const known = HOLIDAY_ROLES.filter((role) => role !== 'filter');
  const roles = column.map((text) => {
    const [key, role] = pairIn(text, '--column', 'Date=start or 2=name');
    const found = known.find((other) => other === role.toLowerCase());
    return [key, found ?? refuse('--column', `${quote(role)} is not a role. The roles are ${listWords(known)}.`)];
  });
  const kept = new Map<string, string[]>();
  for (const [key, value] of where.map((text) => pairIn(text, '--where', 'Region=north')))
    kept.set(key.toLowerCase(), [...(kept.get(key.toLowerCase()) ?? []), value]);
  return {
    encoding: options.encoding?.[0],
    sheet: options.sheet?.[0],
    roles: Object.fromEntries(roles),
    kept: Object.fromEntries(kept),
    dateOrder,
    year: year === undefined ? undefined : Number(year),
  };
}

/** A column or value that no file has is a slip, and would change the result in silence. */
export function refuseUnusedChoices({ roles = {}, kept = {} }: Choices, readings: readonly HolidayReading[]): void {
  const tables = readings.map(({ columns }) => columns);
  function columnsOf(option: string, key: string): Column[] {
    const found = tables.flatMap(
      (columns) =>
        columns[
          columnNamed(
            key,
            columns.map(({ title }) => title),
          )
        ] ?? [],
    );
    const names = tables.flatMap((columns) =>
      columns.map(({ title }, index) => (title ? quote(title) : `${index + 1}`)),
    );
    return found.length > 0
      ? found
      : refuse(option, `There is no column ${quote(key)}, only ${listWords([...new Set(names)])}.`);
  }
  for (const [key, role] of Object.entries(roles))
    if (!columnsOf('--column', key).some((column) => column.role === role))
      refuse('--column', `In a calendar, ${quote(key)} cannot have the role ${role}.`);
  for (const [key, wanted] of Object.entries(kept)) {
    const values = columnsOf('--where', key)
      .flatMap((column) => column.values ?? [])
      .map(({ value }) => value);
    const isIn = (value: string): boolean => values.some((other) => other.toLowerCase() === value.toLowerCase());
    const missing = wanted.find((value) => !/^all$/i.test(value) && !value.split(/ *[|,;] */).every(isIn));
    if (missing !== undefined)
      refuse('--where', `No row has ${quote(missing)} in ${quote(key)}, only ${quoteSome(values)}.`);
  }
}

function forShell(word: string): string {
  return /^[\p{L}\d=._/-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function optionsFor({ choices }: Answer, columns: readonly Column[]): string {
  const titles = columns.map(({ title }) => title);
  const nameOf = (key: string): string => {
    const title = titles[Number(key) - 1];
    return title && !title.includes('=') && columnNamed(title, titles) === Number(key) - 1 ? title : key;
  };
  const { roles = {}, kept = {}, dateOrder, year, sheet } = choices;
  const options = [
    ...Object.entries(roles).flatMap(([key, role]) =>
      role === 'filter' ? [] : [['column', `${nameOf(key)}=${role}`]],
    ),
    ...Object.entries(kept).flatMap(([key, values]) => values.map((value) => ['where', `${nameOf(key)}=${value}`])),
    ...Object.entries({ 'date-order': dateOrder, year, sheet }).filter(([, value]) => value !== undefined),
  ];
  return options.map(([name, value]) => `--${name} ${forShell(String(value))}`).join(' ');
}

function advice(answers: readonly Answer[], columns: readonly Column[]): string {
  const shown = answers.length > MOST_ANSWERS ? [...answers.slice(0, MOST_ANSWERS - 2), ...answers.slice(-2)] : answers;
  const ways = shown.map((answer) => {
    const [options, label] = [optionsFor(answer, columns), answer.label];
    const meaning = answer.choices.dateOrder ? label : label[0].toLowerCase() + label.slice(1);
    return options.includes(label) ? options : `${options} for ${meaning}`;
  });
  return `Add ${ways.join(', or ')}.`;
}

/** Questions come first, as an answer may mend the rows at fault. */
export function refuseUnread({ questions, rows, columns }: HolidayReading): void {
  const problems: Problem[] = questions.map(({ line, text, answers }) => ({
    path: line ? `line ${line}` : '',
    message: `${text} ${advice(answers, columns)}`,
  }));
  for (const { status, line, message, remedy } of rows) {
    if (status !== 'fault' || questions.some(({ topic }) => topic === 'sheet')) continue;
    const way = remedy ? ` Mend it, or add ${optionsFor(remedy, columns)} to ${remedy.label.toLowerCase()}.` : '';
    problems.push({ path: `line ${line}`, message: message + way });
  }
  if (problems.length > 0) throw new DesignError(problems);
}

function linesInWords(lines: readonly number[]): string {
  const more = lines.length > MOST_LINES ? [`${lines.length - MOST_LINES} more`] : [];
  return `${lines.length > 1 ? 'lines' : 'line'} ${listWords([...lines.slice(0, MOST_LINES).map(String), ...more])}`;
}

/** What was left out or assumed. Rows with the same cause share a note. */
export function notesOn({ rows, notes, file }: HolidayReading): string[] {
  const linesByCause = new Map<string, number[]>();
  for (const { status, message, line } of rows)
    if (message && status !== 'heading')
      (linesByCause.get(message) ?? linesByCause.set(message, []).get(message)!).push(line);
  const worked = rows.flatMap(({ results }) => results).filter(({ isWorked }) => isWorked).length;
  return [
    ...encodingNote(file),
    ...Array.from(linesByCause, ([cause, lines]) => `${linesInWords(lines)}: ${cause}`),
    ...notes,
    ...(worked > 0 ? [`${plural(worked, 'make-up day')} added to extraWorkdays.`] : []),
  ];
}
