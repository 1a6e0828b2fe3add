// What every reader of a table gives: each row read whole, left out with a reason, waiting for an answer, or at fault.
import { InputError } from '../../../../engine/support/errors';
import type { DateOrder } from '../../../../engine/time/settleDate';
import { quote } from '../../../../engine/support/text';
import type { DecodedFile } from '../../../text/decodeFile';
import type { DecimalMark } from '../../../text/numberText';

/** What the user has settled. Columns go by their number, from 1, or by their title. */
export interface Choices {
  encoding?: string;
  /** Of a workbook. */
  sheet?: string;
  roles?: Record<string, string>;
  /** The values whose rows a filter column keeps. */
  kept?: Record<string, string[]>;
  dateOrder?: DateOrder;
  /** Of dates that have none. */
  year?: number;
  /** Whether the weekend days that are named after another date are worked. */
  makeUp?: 'yes' | 'no';
  decimalMark?: DecimalMark;
  /** The seconds that a time of 1 stands for. */
  unit?: number;
}

export interface Answer {
  label: string;
  choices: Choices;
}

export interface Question {
  /** The same for the same matter, so that it is asked once. */
  topic: string;
  /** The column that it is about, from 0. */
  column?: number;
  line?: number;
  text: string;
  answers: Answer[];
}

export interface Row {
  line: number;
  cells: string[];
  /** The row as a text file has it. */
  text?: string;
  hasOpenQuote?: boolean;
}

export interface Sheet {
  /** None of them is empty. */
  rows: Row[];
  /** Set where the format names its columns, and no row is a header. */
  titles?: string[];
  /** Set where the format leaves no doubt. */
  decimalMark?: DecimalMark;
}

export interface Column<Role extends string = string> {
  /** Empty without a header. */
  title: string;
  role: Role;
  /** The roles that it can be given, where the format rules out some. */
  offered?: readonly Role[];
  /** Of a filter. */
  values?: { value: string; count: number; isKept: boolean }[];
}

export interface ReadRow<Result> {
  line: number;
  cells: string[];
  /** A heading is plainly no data. A row that is left out might be, so the user is told. */
  status: 'read' | 'heading' | 'leftOut' | 'waiting' | 'fault';
  results: Result[];
  /** Why it was not read, or what was assumed in reading it. */
  message?: string;
  /** What would have a row at fault read as it stands. */
  remedy?: Answer;
}

export interface Reading<Role extends string = string, Result = unknown> {
  columns: Column<Role>[];
  rows: ReadRow<Result>[];
  /** The results hold only once these are answered. */
  questions: Question[];
  /** What was assumed about the whole table. */
  notes: string[];
  file?: Omit<DecodedFile, 'text'>;
  workbook?: { sheets: string[]; sheet: string };
}

export type Outcome<Result> = Omit<ReadRow<Result>, 'line' | 'cells'>;

/** Thrown for a row that cannot be read until the user has answered. */
export class Unanswered extends InputError {
  readonly question: Question;

  constructor(question: Question) {
    super(question.text);
    this.question = question;
  }
}

/** Thrown for a row that seems wrong, but that the user may vouch for. */
export class Doubtful extends InputError {
  readonly remedy: Answer;

  constructor(message: string, remedy: Answer) {
    super(message);
    this.remedy = remedy;
  }
}

export function heading(message: string): Outcome<never> {
  return { status: 'heading', results: [], message };
}

export function leftOut(message: string): Outcome<never> {
  return { status: 'leftOut', results: [], message };
}

export function quoteRow({ cells }: Row): string {
  return quote(cells.filter(Boolean).join(', '));
}

/** Runs a reader on one row. What it throws becomes the row's fault, or one of the `questions`. */
export function readRow<Result>(row: Row, questions: Question[], read: () => Outcome<Result>): ReadRow<Result> {
  const { line, cells } = row;
  try {
    if (row.hasOpenQuote)
      throw new InputError(`${quoteRow(row)} has a quote that is not closed, so the lines from here on run together.`);
    return { line, cells, ...read() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!(error instanceof Unanswered)) {
      const remedy = error instanceof Doubtful ? error.remedy : undefined;
      return { line, cells, status: 'fault', results: [], message: error.message, remedy };
    }
    if (!questions.some(({ topic }) => topic === error.question.topic)) questions.push({ line, ...error.question });
    return { line, cells, status: 'waiting', results: [] };
  }
}

export function withChoices(choices: Choices, more: Choices): Choices {
  return { ...choices, ...more, roles: { ...choices.roles, ...more.roles }, kept: { ...choices.kept, ...more.kept } };
}
