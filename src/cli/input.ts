import { createReadStream } from 'node:fs';
import { compileStrictly } from '../engine/model/compile';
import type { Model } from '../engine/model/model';
import { DesignError, InputError, refuse } from '../engine/support/errors';
import { readDesignFile } from '../formats/design/readDesignFile';
import type { HolidayReading } from '../formats/holidays/reading';
import { encodingNamed, evidentEncoding, readFileText, refuseLargeFile } from '../formats/text/fileText';
import type { Arguments } from './arguments';
import { printError } from './output';
import { reachOf } from './times';

const STANDARD_INPUT = '-';
const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read this file.',
};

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
    const name = file === STANDARD_INPUT ? 'standard input' : file;
    throw new DesignError(error.problems.map((one) => ({ ...one, path: one.path ? `${name}: ${one.path}` : name })));
  }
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
  const { choicesIn, notesOn, refuseUnread, refuseUnusedChoices } = await import('./holidayFiles');
  const { readHolidayFile, withFoundDays } = await import('../formats/holidays');
  const choices = choicesIn(options);
  if (files.length === 0) return model;
  const system = { ...model.system, span: reachOf(options, model.system) };
  const readings: HolidayReading[] = [];
  for (const file of files)
    readings.push(await fromFile(file, async () => readHolidayFile(await readBytes(file), system, choices)));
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

/** The design, with the dates of any holiday files added. */
export async function readModel({ file, options }: Arguments): Promise<Model> {
  const { holidays = [] } = options;
  if ([file, ...holidays].filter((name) => name === STANDARD_INPUT).length > 1)
    refuse('--holidays', 'Only one file can come from standard input.');
  const encoding = encodingIn(options);
  const model = await fromFile(file, async () => {
    const bytes = await readBytes(file);
    // The option may be meant for a holiday file, so a design that is evidently Unicode stays so.
    return compileStrictly(readDesignFile(readFileText(bytes, evidentEncoding(bytes) ?? encoding)));
  });
  const idle = (['column', 'where', 'year', 'sheet'] as const).find((name) => options[name]);
  if (idle && holidays.length === 0) refuse(`--${idle}`, 'Says how to read a holiday file, so it needs --holidays.');
  const isAboutHolidays = holidays.length > 0 || options['date-order'];
  return isAboutHolidays ? withHolidayFiles(model, options) : model;
}
