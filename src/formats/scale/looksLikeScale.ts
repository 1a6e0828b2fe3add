import { FIRST_YEAR, LAST_YEAR } from '../../engine/time/units';
import { decode, encodingOf } from '../text/fileText';

/** A date-time, an empty list and no end. */
const FEWEST_BYTES = 11;
const SNIFFED_BYTES = 4096;

/** The content as text, unless it has bytes that text lacks. A schedule's bytes always hold a 0 or a 1. */
export function asText(content: Uint8Array | string): string | undefined {
  const text = typeof content === 'string' ? content : decode(content, encodingOf(content));
  return /[^\P{Cc}\s]/u.test(text) ? undefined : text.replace(/^\uFEFF/, '');
}

/** Hex digits may be grouped, and each group may start with `0x`. */
export function hexDigits(text: string): string {
  return text.replace(/\b0x|[\s,]/gi, '');
}

function startsWithDate([low, high, month]: ArrayLike<number> & Iterable<number>): boolean {
  const year = low + 256 * high;
  return year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12;
}

/** Whether the content starts as one of chrono-light's schedules does, in binary or hex. */
export function looksLikeScale(content: Uint8Array | string): boolean {
  const start = content.slice(0, SNIFFED_BYTES);
  const digits = hexDigits(asText(start) ?? '');
  if (digits === '') return typeof start !== 'string' && start.length >= FEWEST_BYTES && startsWithDate(start);
  if (digits.length < 2 * FEWEST_BYTES || /[^\da-f]/i.test(digits)) return false;
  return startsWithDate([0, 2, 4].map((at) => parseInt(digits.slice(at, at + 2), 16)));
}
