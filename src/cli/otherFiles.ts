// Other programs' files: their options, and what a reader has to say as messages that name those options.
import { readSystem } from '../engine/design/system';
import { refuse } from '../engine/support/errors';
import { findZone } from '../engine/time/findZone';
import type { KindName } from '../formats/fileKinds';
import { NeedsOption, type Reading, type ReadNote, type ReadOptions } from '../formats/reading/reading';
import { decodeAs, READERS } from '../formats/readSchedules';
import type { Arguments } from './arguments';
import { encodingNote } from './encodingNote';
import { readOption } from './times';

const ADVICE: Record<NeedsOption['option'], string> = {
  timezone: 'Add --timezone ZONE, such as --timezone America/New_York.',
  className: 'Choose one with --class NAME.',
};

export function readOptionsIn(options: Arguments['options'], fileName: string | undefined): ReadOptions {
  const { timezone: [timezone] = [], start: [start] = [], class: [className] = [] } = options;
  if (timezone !== undefined) readOption('--timezone', () => findZone(timezone));
  if (start !== undefined)
    for (const { message } of readSystem({ startDateTime: start, timezone: timezone ?? 'UTC' }).problems)
      // Without a zone, only the reader can judge an abbreviation.
      if (timezone !== undefined || !/[a-z]{2}$/i.test(start)) refuse('--start', message);
  return { fileName, timezone, start, className, thisYear: new Date().getUTCFullYear() };
}

function noteInWords({ kind, line, message }: ReadNote): string {
  return `${line === undefined ? '' : `line ${line}: `}${kind === 'note' ? '' : `${kind}: `}${message}`;
}

/** An option that the file overrules must not pass for having been used. */
function overruled({ design: { system } }: Reading, { timezone, start }: ReadOptions): string[] {
  const isOtherZone =
    timezone !== undefined && system.timezone !== timezone && system.timezone !== findZone(timezone).name;
  return [
    ...(isOtherZone ? [`The design is in ${system.timezone}. --timezone is only for times that have no zone.`] : []),
    ...(start !== undefined && system.startDateTime !== start
      ? [`The design starts at ${system.startDateTime}. --start is only for a file that has no start.`]
      : []),
  ];
}

/** `notes` holds all that was left out, changed or assumed. */
export function readOtherFile(
  kind: KindName,
  bytes: Uint8Array,
  encoding: string | undefined,
  given: ReadOptions,
): Omit<Reading, 'notes'> & { notes: string[] } {
  const { text, ...file } = decodeAs(kind, bytes, encoding);
  try {
    const reading = READERS[kind](text, given);
    const idle = given.className && kind !== 'modelica' ? ['--class is only for a Modelica file.'] : [];
    const doubt = reading.zoneDoubt ? [`${reading.zoneDoubt} ${ADVICE.timezone}`] : [];
    const notes = [
      ...encodingNote(file),
      ...reading.notes.map(noteInWords),
      ...doubt,
      ...overruled(reading, given),
      ...idle,
    ];
    return { ...reading, notes };
  } catch (error) {
    if (!(error instanceof NeedsOption)) throw error;
    return refuse('', `${error.message} ${ADVICE[error.option]}`);
  }
}
