import { toDate } from '../time/calendar';
import type { Day } from '../time/units';
import { dayInWords } from './time';

/** "Mon 3 Aug – Fri 14 Aug 2026", or the one day. */
export function daysInWords(first: Day, last: Day): string {
  if (first === last) return dayInWords(first);
  return `${dayInWords(first, { withoutYear: toDate(first).year === toDate(last).year })} – ${dayInWords(last)}`;
}
