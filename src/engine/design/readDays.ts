import { parseDate } from '../time/dateTimeText';
import { DaySet, type DaySpan } from '../time/daySet';
import type { Place } from './place';
import type { DateEntry } from './types';

/** One date or a range of them. Undefined after reporting a fault. */
export function readDaySpan(entry: DateEntry, key: string, place: Place): DaySpan | undefined {
  const isPlain = typeof entry === 'string';
  const { date, until, name } = isPlain ? { date: entry, until: undefined, name: undefined } : entry;
  const first = place.attempt(isPlain ? key : `${key}.date`, () => parseDate(date));
  const last = until === undefined ? first : place.attempt(`${key}.until`, () => parseDate(until));
  if (first === undefined || last === undefined) return undefined;
  if (last < first) return place.refuse(`${key}.until`, `${until} is before the first day, ${date}.`);
  return { first, last, name };
}

/** A list of holidays or exceptions. Faulty entries are reported and left out. */
export function readDays(entries: readonly DateEntry[], key: string, place: Place): DaySet {
  return new DaySet(entries.flatMap((entry, index) => readDaySpan(entry, `${key}[${index}]`, place) ?? []));
}
