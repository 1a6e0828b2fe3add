import { parseDate } from '../time/dateTimeText';
import { DaySet, type DaySpan } from '../time/daySet';
import type { Place } from './place';
import type { DateEntry } from './types';

/** A list of holidays or exceptions. Faulty entries are reported and left out. */
export function readDays(entries: readonly DateEntry[], key: string, place: Place): DaySet {
  const spans: DaySpan[] = [];
  entries.forEach((entry, index) => {
    const isPlain = typeof entry === 'string';
    const { date, until, name } = isPlain ? { date: entry, until: undefined, name: undefined } : entry;
    const first = place.attempt(`${key}[${index}]${isPlain ? '' : '.date'}`, () => parseDate(date));
    const last = until === undefined ? first : place.attempt(`${key}[${index}].until`, () => parseDate(until));
    if (first === undefined || last === undefined) return;
    if (last < first) place.refuse(`${key}[${index}].until`, `${until} is before the first day, ${date}.`);
    else spans.push({ first, last, name });
  });
  return new DaySet(spans);
}
