import { LIMITS } from '../../engine/support/limits';
import type { ExportNote } from './exportFormats';
import { inChunks } from './streams';

/** Whether the pieces together have more bytes than that. It reads little further than it must. */
export function isLargerThan(pieces: Iterable<string>, most: number): boolean {
  const encoder = new TextEncoder();
  let bytes = 0;
  for (const chunk of inChunks(pieces)) if ((bytes += encoder.encode(chunk).length) > most) return true;
  return false;
}

/** For a format that can be opened as well as written. */
export function notesOnReopening(text: Iterable<string>): ExportNote[] {
  const message = 'The file is larger than 10 MB, so it will not open again here. Keep the design as JSON too.';
  return isLargerThan(text, LIMITS.fileBytes) ? [{ message }] : [];
}
