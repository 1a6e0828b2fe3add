import fc from 'fast-check';
import { mutations } from './designs';

const utf16 = (text) => Buffer.from(text, 'utf16le');

export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'UTF-16LE with a byte-order mark': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE with a byte-order mark': (text) => utf16(`\uFEFF${text}`).swap16(),
  'Windows-1252 with CRLF': (text) =>
    Buffer.from(text.replaceAll('€', '\x80').replaceAll('–', '\x96').replaceAll('\n', '\r\n'), 'latin1'),
};

/** A sample with something spliced in, in any encoding. */
export function damaged(text) {
  const words = ['"', '\n', '-', '0', '9999', ',', ';', ':', '/', '[', '{', 'null'];
  return fc
    .tuple(fc.nat(text.length), mutations([''], words), fc.constantFrom(...Object.values(ENCODINGS)))
    .map(([at, splice, encode]) => encode(text.slice(0, at) + splice + text.slice(at + (at % 4))));
}
