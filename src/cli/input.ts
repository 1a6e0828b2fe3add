import { createReadStream } from 'node:fs';
import { compileStrictly } from '../engine/model/compile';
import type { Model } from '../engine/model/model';
import { DesignError, refuse } from '../engine/support/errors';
import { quote } from '../engine/support/text';
import type { Range } from '../engine/time/units';
import { readDesignFile } from '../formats/design/readDesignFile';
import type { DateOrder } from '../formats/holidays';
import { refuseLargeFile } from '../formats/text/fileText';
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
async function fromFile<T>(file: string, read: (bytes: Uint8Array) => T): Promise<T> {
  try {
    return read(await readBytes(file));
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    const name = file === STANDARD_INPUT ? 'standard input' : file;
    throw new DesignError(error.problems.map((one) => ({ ...one, path: one.path ? `${name}: ${one.path}` : name })));
  }
}

async function addHolidayFile(
  model: Model,
  file: string,
  span: Range,
  dateOrder: DateOrder | undefined,
): Promise<Model> {
  const { readHolidayFile, withHolidays } = await import('../formats/holidays');
  return fromFile(file, (bytes) => {
    const { holidays, faults, question, headings } = readHolidayFile(bytes, { ...model.system, span }, dateOrder);
    const problems = faults.map(({ line, message }) => ({ path: `line ${line}`, message }));
    if (question) {
      const choices = `Add --date-order dmy for ${question.dmy}, or --date-order mdy for ${question.mdy}.`;
      const message = `Day and month cannot be told apart in ${quote(question.text)}. ${choices}`;
      problems.unshift({ path: `line ${question.line}`, message });
    }
    if (problems.length > 0) throw new DesignError(problems);
    for (const line of headings) printError(`note: ${file}: line ${line} is read as a heading.`);
    return compileStrictly(withHolidays(model.design, model.system.holidays, holidays));
  });
}

/** The design, with the dates of any holiday files added. */
export async function readModel({ file, options }: Arguments): Promise<Model> {
  const { holidays = [], 'date-order': [written] = [] } = options;
  const order = written?.toLowerCase();
  if (order !== undefined && order !== 'dmy' && order !== 'mdy')
    refuse('--date-order', `Must be dmy (day first) or mdy (month first), not ${quote(written)}.`);
  if ([file, ...holidays].filter((name) => name === STANDARD_INPUT).length > 1)
    refuse('--holidays', 'Only one file can come from standard input.');
  let model = await fromFile(file, (bytes) => compileStrictly(readDesignFile(bytes)));
  for (const holidayFile of holidays)
    model = await addHolidayFile(model, holidayFile, reachOf(options, model.system), order);
  return model;
}
