import { numberIn } from '../../engine/design/readKeys';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';

export type DecimalMark = '.' | ',';

const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/** Without the spaces and apostrophes that group digits, and with a plain minus. */
function tidy(text: string): string {
  return text
    .trim()
    .replaceAll('−', '-')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
}

/** The decimal mark that a number must have been written with, if it tells: "1,5" does, "1,500" does not. */
export function decimalMarkOf(written: string): DecimalMark | undefined {
  const text = tidy(written);
  if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  if (GROUPED['.'].test(text) || /^[+-]?\d*\.\d+(e[+-]?\d+)?$/i.test(text)) return '.';
  return GROUPED[','].test(text) || /^[+-]?\d+,\d+(e[+-]?\d+)?$/i.test(text) ? ',' : undefined;
}

/** A typed number, with either decimal mark. "1,500" is refused unless `mark` says which it is. */
export function parseNumber(written: string, mark = decimalMarkOf(written)): number {
  let text = tidy(written);
  if (mark && GROUPED[mark].test(text)) text = text.replaceAll(mark === '.' ? ',' : '.', '');
  const value = numberIn(mark === ',' ? text.replace(',', '.') : text);
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return value + 0;
    throw new InputError(`${quote(text)} is too large.`);
  }
  if (text === '') throw new InputError('A number is needed.');
  if (!GROUPED['.'].test(text)) throw new InputError(`${quote(written.trim())} is not a number.`);
  const readings = [text.replace(',', ''), String(Number(text.replace(',', '.')))];
  throw new InputError(`${quote(text)} could mean ${readings.join(' or ')}.`, readings);
}

/** As `parseNumber`, but also a quotient such as "1/3600". */
export function parseQuotient(text: string): number {
  const parts = text.split('/');
  if (parts.length !== 2) return parseNumber(text);
  const value = parseNumber(parts[0]) / parseNumber(parts[1]);
  if (Number.isFinite(value)) return value;
  throw new InputError(`${quote(text.trim())} is not a number.`);
}

export function parseWholeNumber(text: string, least: number, most = Infinity): number {
  const value = parseNumber(text);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(`Must be a whole number from ${least} ${most === Infinity ? 'up' : `to ${most}`}.`);
}
