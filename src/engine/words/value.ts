import { groupDigits } from '../support/text';

/** A signal's value for people: six significant digits, but every digit of a large one such as Unix time. */
export function valueInWords(value: number | boolean): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(4)).toExponential();
  const [whole, fraction] = String(Number(size >= 1e6 ? size.toFixed(3) : size.toPrecision(6))).split('.');
  return (value < 0 ? '-' : '') + groupDigits(Number(whole)) + (fraction ? `.${fraction}` : '');
}

/** The value of an output. A year is written without a separator. */
export function outputInWords(value: number | boolean, port?: string): string {
  return port === 'year' ? String(value) : valueInWords(value);
}

/** "800 kW". */
export function quantityInWords(value: number, unit?: string): string {
  return `${valueInWords(value)} ${unit?.trim() ?? ''}`.trim();
}

/** " × 2.5", " ÷ 3,600", or nothing for 1. */
export function gainInWords(gain: number): string {
  if (gain === 1) return '';
  const divisor = Math.round(1 / gain);
  return divisor > 10 && Math.abs(divisor * gain - 1) < 1e-6
    ? ` ÷ ${valueInWords(divisor)}`
    : ` × ${valueInWords(gain)}`;
}
