import { InputError, refuse } from '../../engine/support/errors';
import { LIMITS } from '../../engine/support/limits';
import { quote } from '../../engine/support/text';

export type FileContent = Uint8Array | ArrayBuffer | string;

/** Bytes 0x80 to 0x9F. Some releases of Node decode "windows-1252" as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SNIFFED_BYTES = 400;

/** Call it with a file's size before reading the file. */
export function refuseLargeFile(bytes: number): void {
  if (bytes > LIMITS.fileBytes) refuse('', 'The file is too large; the limit on file size is 10 MB.');
}

/** The name that the WHATWG gives to a label such as "latin2" or "SJIS". */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(`${quote(label)} is not an encoding. Examples are utf-8, windows-1251 and shift_jis.`);
  }
}

export function decode(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
}

function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : undefined;
}

/** Without a byte-order mark, UTF-16 shows by the zero that goes with each digit and Latin letter. */
function utf16Kind(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) * 8 <= start.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function countOf(letters: RegExp, text: string): number {
  return text.length - text.replace(letters, '').length;
}

/** A stray byte in UTF-8 costs one letter, which shows as U+FFFD. A code page hardly ever looks like UTF-8. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = decode(bytes, 'utf-8');
  const broken = countOf(/\uFFFD/g, text);
  if (broken === 0 || countOf(/\P{ASCII}/gu, text) > 2 * broken) return true;
  return new TextEncoder().encode(text).every((byte, index) => byte === bytes[index]);
}

/** A calendar's line may be folded inside a letter (RFC 5545, 3.1). Moves such a fold behind it, so no line is lost. */
export function withWholeLetters(bytes: Uint8Array): Uint8Array {
  if (!/BEGIN:V(CALENDAR|EVENT)/i.test(decode(bytes.subarray(0, SNIFFED_BYTES), 'utf-8'))) return bytes;
  let mended = bytes;
  for (let at = 3; at < bytes.length; at++) {
    if (bytes[at] >> 6 !== 0b10 || ![0x20, 0x09].includes(mended[at - 1]) || mended[at - 2] !== 0x0a) continue;
    const fold = at - (mended[at - 3] === 0x0d ? 3 : 2);
    if (mended[fold - 1] < 0x80) continue;
    if (mended === bytes) mended = Uint8Array.from(bytes);
    mended.copyWithin(fold + 1, fold, at)[fold] = bytes[at];
  }
  return mended !== bytes && isUtf8(mended) ? mended : bytes;
}

/** The kind of Unicode that the bytes show themselves to be. A code page does not show: see `guessEncodings`. */
export function evidentEncoding(bytes: Uint8Array): string | undefined {
  return markedEncoding(bytes) ?? utf16Kind(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
}

/** A byte-order mark has the last word, as in a browser. */
export function encodingOf(bytes: Uint8Array, chosen?: string): string {
  return markedEncoding(bytes) ?? (chosen ? encodingNamed(chosen) : (evidentEncoding(bytes) ?? 'windows-1252'));
}

/** The text of a file or a paste. Without `encoding`, what is not Unicode is Windows-1252. Refuses more than the limit. */
export function readFileText(content: FileContent, encoding?: string): string {
  const isText = typeof content === 'string';
  refuseLargeFile(isText ? content.length : content.byteLength);
  const bytes = isText ? new TextEncoder().encode(content) : withWholeLetters(new Uint8Array(content));
  refuseLargeFile(bytes.length);
  const text = (isText ? content : decode(bytes, encodingOf(bytes, encoding))).replace(/^\uFEFF+/, '');
  if (text.startsWith('PK\x03\x04'))
    refuse('', 'This is a workbook or a zip file, not text. Save it as CSV or unpack it.');
  if (text.includes('\0')) refuse('', `This is not a text file${encoding ? ` in ${encoding}` : ''}.`);
  return text;
}
