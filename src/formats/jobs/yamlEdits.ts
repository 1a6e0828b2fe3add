// Sets one key of a YAML or JSON map, in the style of what is there.
import type { Entry, Spot } from './manifest';
import { respell, type TextEdit } from './textEdits';

function quoteOf(text: string, { value }: Spot): string {
  return /^["']/.exec(text[value.from])?.[0] ?? '';
}

function needsQuotes(value: string, { isInFlow }: Spot): boolean {
  return /^[*@?]/.test(value) || (isInFlow && value.includes(','));
}

/** Undefined for a key that is there without a value. */
export function setKey(text: string, holder: Entry, key: string, wanted: string | boolean): TextEdit[] | undefined {
  const [spot, old] = [holder.spot(key), holder.get(key)?.value];
  if (!spot || old === undefined) return undefined;
  if (typeof wanted === 'boolean') return [{ ...spot.value, text: String(wanted) }];
  const isBare = !/["'|>]/.test(text[spot.value.from]);
  const inPlace = isBare && needsQuotes(wanted, spot) ? undefined : respell(text, spot.value, String(old), wanted);
  const mark = quoteOf(text, spot) || '"';
  return inPlace ?? [{ ...spot.value, text: mark + wanted + mark }];
}

/** Adds a key after `sibling`, quoted and indented as that is. */
export function addKey(text: string, sibling: Spot, key: string, value: string | boolean): TextEdit[] {
  const { keyAt, end, isInFlow } = sibling;
  const keyMark = /^["']/.exec(text[keyAt])?.[0] ?? '';
  const mark = typeof value === 'string' ? quoteOf(text, sibling) : '';
  const pair = `${keyMark}${key}${keyMark}: ${mark}${value}${mark}`;
  const before = text.slice(text.lastIndexOf('\n', keyAt) + 1, keyAt);
  const last = text.slice(0, end).trimEnd().length;
  if (isInFlow) return [{ from: last, to: last, text: `,${before.trim() ? ' ' : `\n${before}`}${pair}` }];
  // A comment stays with its line.
  const lineEnd = `${text}\n`.indexOf('\n', last);
  return [{ from: lineEnd, to: lineEnd, text: `\n${' '.repeat(before.length)}${pair}` }];
}
