import { refuse } from '../../engine/support/errors';
import { LIMITS } from '../../engine/support/limits';

/** Bytes 0x80 to 0x9F. Some releases of Node decode "windows-1252" as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SNIFFED_BYTES = 400;

/** Call it with a file's size before reading the file. */
export function refuseLargeFile(bytes: number): void {
  if (bytes > LIMITS.fileBytes) refuse('', 'The file is too large; the limit on file size is 10 MB.');
}

/** Without a byte-order mark, UTF-16 shows by the zero that goes with each digit and Latin letter. */
function utf16Kind(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) * 8 <= start.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function fromWindows1252(bytes: Uint8Array): string {
  const latin1 = new TextDecoder('latin1').decode(bytes);
  return latin1.replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
}

function countOf(letters: RegExp, text: string): number {
  return text.length - text.replace(letters, '').length;
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Kind(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  // A stray byte in UTF-8 costs one letter, which shows as U+FFFD. Windows-1252 hardly ever looks like UTF-8.
  const broken = countOf(/\uFFFD/g, utf8);
  const isValid = broken === 0 || new TextEncoder().encode(utf8).every((byte, index) => byte === bytes[index]);
  const isUtf8 = isValid || utf8.startsWith('\uFEFF') || countOf(/\P{ASCII}/gu, utf8) > 2 * broken;
  return isUtf8 ? utf8 : fromWindows1252(bytes);
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, or of something pasted. Refuses more than the limit. */
export function readFileText(content: Uint8Array | ArrayBuffer | string): string {
  const isText = typeof content === 'string';
  refuseLargeFile(isText ? content.length : content.byteLength);
  if (isText) refuseLargeFile(new TextEncoder().encode(content).length);
  const text = (isText ? content : decode(new Uint8Array(content))).replace(/^\uFEFF+/, '');
  if (text.startsWith('PK\x03\x04'))
    refuse('', 'This is a workbook or a zip file, not text. Save it as CSV or unpack it.');
  if (text.includes('\0')) refuse('', 'This is not a text file in UTF-8, UTF-16 or Windows-1252.');
  return text;
}
