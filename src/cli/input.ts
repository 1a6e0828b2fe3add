import { createReadStream } from 'node:fs';
import { keywordIn } from '../engine/design/readKeys';
import type { Design } from '../engine/design/types';
import { compileStrictly } from '../engine/model/compile';
import type { Model } from '../engine/model/model';
import { DesignError, InputError, refuse } from '../engine/support/errors';
import { listWords, quote } from '../engine/support/text';
import { readDesignFile } from '../formats/design/readDesignFile';
import { KIND_NAMES, kindOf } from '../formats/fileKinds';
import { isJobKind, type JobFile } from '../formats/jobs/jobFile';
import type { HolidayReading } from '../formats/table/read/holidays/reading';
import type { Reading } from '../formats/reading/reading';
import { encodingNamed, evidentEncoding, readFileText, refuseLargeFile } from '../formats/text/fileText';
import type { Arguments } from './arguments';
import { INPUT_KINDS } from './commands';
import { printError } from './output';
import { reachOf } from './times';

export const STANDARD_INPUT = '-';
const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read this file.',
};

const NAME_THE_KIND = `If it is another program's file, name its kind with --input: ${listWords(KIND_NAMES, 'or')}.`;
const ADVICE = {
  design: undefined,
  holidays: `A list of holidays goes after --holidays. ${NAME_THE_KIND}`,
  unknown: NAME_THE_KIND,
};

export function nameOf(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : file;
}

/** Stops at the limit, so that a pipe without end is refused too. */
async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
      refuseLargeFile((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    refuse('', CAUSES[code] ?? `The file cannot be read (${code}).`);
  }
  return Buffer.concat(chunks);
}

/** Puts the file's name before the place of each fault. */
async function fromFile<T>(file: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    const name = nameOf(file);
    throw new DesignError(error.problems.map((one) => ({ ...one, path: one.path ? `${name}: ${one.path}` : name })));
  }
}

export function readText(file: string): Promise<string> {
  return fromFile(file, async () => readFileText(await readBytes(file)));
}

function encodingIn({ encoding: [label] = [] }: Arguments['options']): string | undefined {
  try {
    return label === undefined ? undefined : encodingNamed(label);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse('--encoding', error.message);
  }
}

async function withHolidayFiles(model: Model, options: Arguments['options']): Promise<Model> {
  const { holidays: files = [] } = options;
  const { choicesIn, notesOn, readWithAdvice, refuseUnread, refuseUnusedChoices } = await import('./holidayFiles');
  const { withFoundDays } = await import('../formats/table/read/holidays');
  const choices = choicesIn(options);
  if (files.length === 0) return model;
  const system = { ...model.system, span: reachOf(options, model.system) };
  const readings: HolidayReading[] = [];
  for (const file of files) {
    const bytes = await fromFile(file, () => readBytes(file));
    readings.push(await fromFile(file, () => readWithAdvice(bytes, system, choices)));
  }
  refuseUnusedChoices(choices, readings);
  for (const [index, reading] of readings.entries())
    model = await fromFile(files[index], () => {
      refuseUnread(reading);
      const found = reading.rows.flatMap(({ results }) => results);
      for (const note of notesOn(reading)) printError(`note: ${files[index]}: ${note}`);
      if (found.length === 0) refuse('', 'There are no dates in it that can be added.');
      return compileStrictly(withFoundDays(model.design, model.system, found));
    });
  return model;
}

function kindIn({ input: [written] = [] }: Arguments['options']): (typeof INPUT_KINDS)[number] | undefined {
  if (written === undefined) return undefined;
  return (
    keywordIn(written, INPUT_KINDS) ??
    refuse('--input', `Must be ${listWords(INPUT_KINDS, 'or')}, not ${quote(written)}.`)
  );
}

/** `advice` follows the refusal of a file that is no design at all. */
function designIn(text: string, advice: string | undefined): Design {
  try {
    return readDesignFile(text);
  } catch (error) {
    if (!(error instanceof DesignError) || !advice || text.trim() === '') throw error;
    throw new DesignError([...error.problems, { path: '', message: advice }]);
  }
}

export interface Input {
  model: Model;
  /** For another program's file: where each block came from. */
  sources?: Reading['sources'];
  faultyLines?: Reading['faultyLines'];
  jobFile?: JobFile;
}

async function readMainFile({ file, options }: Arguments): Promise<Input> {
  const [given, chosen] = [kindIn(options), encodingIn(options)];
  const fileName = file === STANDARD_INPUT ? undefined : file;
  const bytes = await fromFile(file, () => readBytes(file));
  const kind = given ?? kindOf(bytes, fileName);
  // The option may be meant for a holiday file, so a file that is evidently Unicode stays so.
  const evident = (): string | undefined => evidentEncoding(bytes) ?? chosen;
  if (kind === undefined || kind === 'design' || kind === 'holidays') {
    const design = await fromFile(file, () => designIn(readFileText(bytes, evident()), ADVICE[kind ?? 'unknown']));
    const model = await fromFile(file, () => compileStrictly(design));
    for (const name of ['timezone', 'start', 'class'] as const)
      if (options[name]) printError(`note: --${name} has no effect on a design file.`);
    return { model };
  }
  const { readOptionsIn, readOtherFile } = await import('./otherFiles');
  const readOptions = readOptionsIn(options, fileName);
  return fromFile(file, () => {
    const { design, notes, sources, faultyLines } = readOtherFile(
      kind,
      bytes,
      options.holidays ? evident() : chosen,
      readOptions,
    );
    const model = compileStrictly(design);
    for (const note of notes) printError(`note: ${nameOf(file)}: ${note}`);
    const jobFile = isJobKind(kind) ? { kind, name: fileName, bytes, encoding: chosen } : undefined;
    return { model, sources, faultyLines, jobFile };
  });
}

/** The design, with the dates of any holiday files added. */
export async function readInput(call: Arguments): Promise<Input> {
  const { file, options } = call;
  const { holidays = [] } = options;
  if ([file, ...holidays].filter((name) => name === STANDARD_INPUT).length > 1)
    refuse('--holidays', 'Only one file can come from standard input.');
  const input = await readMainFile(call);
  const idle = (['column', 'where', 'year', 'make-up', 'sheet'] as const).find((name) => options[name]);
  if (idle && holidays.length === 0) refuse(`--${idle}`, 'Says how to read a holiday file, so it needs --holidays.');
  const isAboutHolidays = holidays.length > 0 || options['date-order'];
  return isAboutHolidays ? { ...input, model: await withHolidayFiles(input.model, options) } : input;
}
