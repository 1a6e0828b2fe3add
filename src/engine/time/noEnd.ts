import { DAY, END_DAY, type Range } from './units';

export const NO_END = 'no end';

/** Whether only the end of the supported years, in whichever zone, closes a window. Infinity is an end that was not found. */
export function hasNoEnd({ from, to }: Range): boolean {
  return to < Infinity && to >= (END_DAY - 1) * DAY && to - from > 2 * DAY;
}
