const PLAIN = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });
const WHOLE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 3 });

/** A signal's value for people: six significant digits, but every digit of a large one such as Unix time. */
export function valueInWords(value: number | boolean): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return String(Number(value.toPrecision(4)).toExponential());
  return (size >= 1e6 ? WHOLE : PLAIN).format(value + 0);
}

/** The value of an output. A year is written without a separator. */
export function outputInWords(value: number | boolean, port?: string): string {
  return port === 'year' ? String(value) : valueInWords(value);
}
