// The options for holiday files as choices, and what a reader has to say as messages that name those options.
import type { System } from '../engine/design/system';
import { DesignError, refuse, type Problem } from '../engine/support/errors';
import { listWords, plural, quote } from '../engine/support/text';
import { FIRST_YEAR, LAST_YEAR } from '../engine/time/units';
import { readHolidayFile } from '../formats/table/read/holidays';
import { HOLIDAY_ROLES, type HolidayReading } from '../formats/table/read/holidays/reading';
import { columnNamed, quoteSome } from '../formats/table/read/sheet/columns';
import { withChoices, type Answer, type Choices, type Column } from '../formats/table/read/sheet/reading';
import type { Arguments } from './arguments';
import { encodingNote } from './encodingNote';

const MOST_ANSWERS = 8;
/** Past this, trying each answer would take longer than the user does. */
const MOST_TRIED_ROWS = 10_000;
const MOST_LINES = 3;

function pairIn(text: string, option: string, example: string): [string, string] {
  const sign = text.indexOf('=');
  return sign > 0 ? [text.slice(0, sign), text.slice(sign + 1)] : refuse(option, `Write it like ${example}.`);
}

export function choicesIn(options: Arguments['options']): Choices {
  const { 'date-order': [order] = [], year: [year] = [], column = [], where = [] } = options;
  const makeUp = options['make-up']?.[0].toLowerCase();
  if (makeUp !== undefined && makeUp !== 'yes' && makeUp !== 'no')
    refuse('--make-up', `Must be yes or no, not ${quote(makeUp)}.`);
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
    makeUp,
    year: year === undefined ? undefined : Number(year),
  };
}

/** A column or value that no file has is a slip, and would change the result in silence. */
export function refuseUnusedChoices({ roles = {}, kept = {} }: Choices, readings: readonly HolidayReading[]): void {
  const tables = readings.map(({ columns }) => columns);
  function columnsOf(option: string, key: string): Column[] {
    const titlesOf = (columns: Column[]): string[] => columns.map(({ title }) => title);
    const found = tables.flatMap((columns) => columns[columnNamed(key, titlesOf(columns))] ?? []);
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
    const missing = wanted.find(
      (value) => !/^all$/i.test(value) && !isIn(value) && !value.split(/ *[|,;] */).every(isIn),
    );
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
  const { roles = {}, kept = {}, dateOrder, year, makeUp, sheet } = choices;
  const options = [
    ...Object.entries(roles).flatMap(([key, role]) =>
      role === 'filter' ? [] : [['column', `${nameOf(key)}=${role}`]],
    ),
    ...Object.entries(kept).flatMap(([key, values]) => values.map((value) => ['where', `${nameOf(key)}=${value}`])),
    ...Object.entries({ 'date-order': dateOrder, year, 'make-up': makeUp, sheet }).filter(
      ([, value]) => value !== undefined,
    ),
  ];
  return options.map(([name, value]) => `--${name} ${forShell(String(value))}`).join(' ');
}

function advice(answers: readonly Answer[], columns: readonly Column[]): string {
  const ways = answers.map((answer) => {
    const [options, label] = [optionsFor(answer, columns), answer.label];
    const meaning = answer.choices.dateOrder ? label : label[0].toLowerCase() + label.slice(1);
    return options.includes(label) ? options : `${options} for ${meaning}`;
  });
  return `Add ${ways.join(', or ')}.`;
}

/** Reads a file, and tries the answers to its questions, so that no option is suggested that leads nowhere. */
export async function readWithAdvice(bytes: Uint8Array, system: System, choices: Choices): Promise<HolidayReading> {
  const reading = await readHolidayFile(bytes, system, choices);
  const faultsOf = ({ rows }: HolidayReading): number => rows.filter(({ status }) => status === 'fault').length;
  for (const question of reading.questions) {
    const all = question.answers;
    const shown = all.length > MOST_ANSWERS ? [...all.slice(0, MOST_ANSWERS - 2), ...all.slice(-2)] : all;
    const sound: Answer[] = [];
    for (const answer of reading.rows.length > MOST_TRIED_ROWS ? [] : shown) {
      const next = await readHolidayFile(bytes, system, withChoices(choices, answer.choices)).catch(() => undefined);
      if (!next || next.questions.some(({ topic }) => topic === question.topic)) continue;
      const leadsOn = next.questions.length > 0 || next.rows.some(({ results }) => results.length > 0);
      if (leadsOn && (question.topic === 'sheet' || faultsOf(next) <= faultsOf(reading))) sound.push(answer);
    }
    // If none will do, the file is at fault, and any answer brings that out.
    question.answers = sound.length > 0 ? sound : shown;
  }
  return reading;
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
