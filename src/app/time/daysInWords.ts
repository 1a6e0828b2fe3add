import { toDate } from '../../engine/time/calendar';
import type { Day } from '../../engine/time/units';
import { dayInWords } from '../../engine/words/time';

/** "Mon 3 Aug – Fri 14 Aug 2026", or the one day. */
export function daysInWords(first: Day, last: Day): string {
  if (first === last) return dayInWords(first);
  return `${dayInWords(first, { withoutYear: toDate(first).year === toDate(last).year })} – ${dayInWords(last)}`;
}
