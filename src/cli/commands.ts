import { FORMAT_NAMES } from '../formats/export/exportFormats';
import { KIND_NAMES } from '../formats/fileKinds';

export const INPUT_KINDS = ['design', ...KIND_NAMES] as const;

export interface Option {
  /** What stands for its value in the help. A switch has none. */
  value?: string;
  isRepeatable?: boolean;
  about: string;
}

export const OPTIONS = {
  port: { value: 'N', about: 'the port; without it 4830, or a free one if that is busy' },
  from: { value: 'T', about: "the start of the range (default: the design's start)" },
  to: { value: 'T', about: "the end of the range, exclusive (default: the design's stop)" },
  at: { value: 'T', isRepeatable: true, about: 'the time to look at' },
  since: { value: 'T', about: 'also list the triggers after this time, up to and including --at' },
  format: { value: 'NAME', about: FORMAT_NAMES.join(', ') },
  blocks: { value: 'IDS', isRepeatable: true, about: 'only these blocks or outputs (rota.a), separated by commas' },
  block: { value: 'ID', isRepeatable: true, about: 'the same as --blocks' },
  by: { value: 'PERIOD', about: 'the period of totals: day, week, month (the default) or year' },
  headers: { value: 'KIND', about: 'what heads the columns of series: ids (the default), or names with units' },
  'without-library': { about: 'write a modelica model that needs the Standard Library alone, with tables' },
  updates: { value: 'OLD.ics', isRepeatable: true, about: 'write ics as an update of this earlier export' },
  step: { value: 'LENGTH', about: 'the time between rows of series, table and energyplus: seconds, or like 15min' },
  all: { about: 'list every gap, collision and breach under its finding' },
  json: { about: 'list every window and trigger that was gained or lost, as JSON' },
  write: { about: 'replace the file, and print nothing but notes' },
  strict: { about: 'exit with 1 on a warning too' },
  input: { value: 'KIND', about: `what FILE is, if its name and content do not tell: ${INPUT_KINDS.join(', ')}` },
  timezone: { value: 'ZONE', about: 'the time zone of a file that names none, such as America/New_York' },
  start: { value: 'T', about: "the design's start, for a file that has none (default: 1 January of this year)" },
  class: { value: 'NAME', about: 'the model, in a Modelica file with several' },
  holidays: { value: 'FILE', isRepeatable: true, about: 'add the dates of an .ics, .xlsx, CSV, JSON or text file' },
  'date-order': { value: 'ORDER', about: 'dmy or mdy: how to read 03/04/2026 in a holiday file that does not tell' },
  column: {
    value: 'COL=ROLE',
    isRepeatable: true,
    about: 'what a column of a holiday file holds: start, end, name, ignore…',
  },
  where: { value: 'COL=VALUE', isRepeatable: true, about: 'only the rows of a holiday file with this value' },
  year: { value: 'N', about: 'the year of the dates in a holiday file that have none' },
  'make-up': { value: 'yes|no', about: 'whether weekend days that a holiday file names after another date are worked' },
  sheet: { value: 'NAME', about: 'the sheet to read, in a workbook with several' },
  encoding: { value: 'NAME', about: 'the encoding of text files, such as windows-1251 or shift_jis' },
} satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

interface Command {
  usage: string;
  about: string;
  options: OptionName[];
}

const ON_ANY_DESIGN: OptionName[] = [
  'strict',
  'input',
  'timezone',
  'start',
  'class',
  'holidays',
  'date-order',
  'column',
  'where',
  'year',
  'make-up',
  'sheet',
  'encoding',
];

export const COMMANDS = {
  serve: {
    usage: '[serve] [--port N]',
    about: 'Serve the app on this machine and print its address.',
    options: ['port'],
  },
  run: {
    usage: 'run FILE [--from T] [--to T] [--at T]...',
    about: 'Print triggers, windows, the values at each --at, and findings, as JSON.',
    options: ['from', 'to', 'at', ...ON_ANY_DESIGN],
  },
  next: {
    usage: 'next FILE --at T [--since T]',
    about: "Print each schedule's next and missed triggers, and what is on until when, as JSON.",
    options: ['at', 'since', ...ON_ANY_DESIGN],
  },
  check: {
    usage: 'check PATH... [--strict] [--all]',
    about: 'Print the findings, as text. Each PATH is a FILE, or a folder in which to find the job files.',
    options: ['all', 'from', 'to', ...ON_ANY_DESIGN],
  },
  fix: {
    usage: 'fix FILE [--write]',
    about: 'Print a job file with its endangered jobs moved by whole hours, and exit with 1 if one cannot be.',
    options: ['write', 'from', 'to', 'strict', 'input', 'timezone', 'start', 'encoding'],
  },
  diff: {
    usage: 'diff OLD NEW [--json]',
    about: "Tell what changed in the results, over NEW's span, and exit with 1 if anything did. Each is a FILE.",
    options: ['json', 'from', 'to', ...ON_ANY_DESIGN.filter((name) => name !== 'strict')],
  },
  convert: {
    usage: `convert FILE --format ${FORMAT_NAMES.join('|')}`,
    about: 'Print an export. Notes on it go to standard error.',
    options: [
      'format',
      'from',
      'to',
      'blocks',
      'block',
      'step',
      'by',
      'headers',
      'updates',
      'without-library',
      ...ON_ANY_DESIGN,
    ],
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
