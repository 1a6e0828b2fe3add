import { doubtInWords, type DecodedFile } from '../formats/text/decodeFile';

/** A note if the file's encoding is in doubt, else none. */
export function encodingNote(file: Omit<DecodedFile, 'text'> | undefined): string[] {
  if (!file?.doubt) return [];
  const others = file.doubt.samples.slice(1).map(({ encoding, text }) => `${encoding} gives “${text}”`);
  const hint = others.length > 0 ? ` (${others.join(', ')})` : '';
  return [`line ${file.doubt.line}: ${doubtInWords(file)} Settle it with --encoding NAME${hint}.`];
}
