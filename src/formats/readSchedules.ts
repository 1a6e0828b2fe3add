// The readers of other programs' files. Load this on demand; it imports them outright, as a worker must.
import { readHours } from './hours/readHours';
import { readCalendar } from './icalendar/read/readCalendar';
import type { Content, KindName } from './fileKinds';
import { JOB_READERS } from './jobs/readers';
import { readModelica } from './modelica/read/readModelica';
import type { Reading, ReadOptions } from './reading/reading';
import { asText } from './scale/looksLikeScale';
import { readScale } from './scale/read';
import { decodeFile, type DecodedFile } from './text/decodeFile';
import { refuseLargeFile } from './text/fileText';

export const READERS: Record<KindName, (text: string, options: ReadOptions) => Reading> = {
  calendar: readCalendar,
  modelica: readModelica,
  ...JOB_READERS,
  scale: readScale,
  hours: readHours,
};

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** The text that a kind's reader takes. Binary SCALE becomes hex, which can also be shown. */
export function decodeAs(kind: KindName, content: Content, encoding?: string): DecodedFile {
  refuseLargeFile(content.length);
  if (kind !== 'scale' || typeof content === 'string' || asText(content) !== undefined)
    return decodeFile(content, encoding);
  return { text: `0x${Array.from(content, (byte) => HEX[byte]).join('')}` };
}
