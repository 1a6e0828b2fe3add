/** Enough for every digit that is right, without those that rounding adds. */
const DIGITS = 13;

export function numberCell(value: number | undefined): string {
  return value === undefined ? '' : String(Number(value.toPrecision(DIGITS)));
}
