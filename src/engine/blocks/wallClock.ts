// What the blocks that follow the wall clock share.
import * as z from 'zod/mini';
import { dateList, expecting, flag, since, text, unit, zone, type Settings } from '../design/fields';
import type { Place } from '../design/place';
import { groupDigits } from '../support/text';
import { parseDate, parseTimeOfDay, readTimeOfDay } from '../time/dateTimeText';
import { DaySet, type DaySpan } from '../time/daySet';
import { DAY, type Day, type Micros } from '../time/units';

const timeOfDay = expecting(z.string(), 'a time of day, such as "06:00"');

export const SPAN_KEYS = { from: timeOfDay, to: timeOfDay, name: z.optional(text) };

export const WALL_CLOCK_KEYS = {
  timezone: z.optional(zone),
  skipHolidays: z._default(flag, false),
  exceptDates: z._default(dateList, []),
  unit,
};

const dateBound = since(3, z.optional(expecting(z.string(), 'a date, such as "2027-06-01"')));

export const DATE_BOUND_KEYS = { firstDate: dateBound, lastDate: dateBound };

/** The days before `firstDate` and after `lastDate`, on which nothing starts. Faults are reported. */
export function readDaysOutside(bounds: Settings<typeof DATE_BOUND_KEYS>, place: Place): DaySet {
  const [first, last] = (['firstDate', 'lastDate'] as const).map((key) => {
    const written = bounds[key];
    return written === undefined ? undefined : place.attempt(key, () => parseDate(written));
  });
  if (first !== undefined && last !== undefined && last < first)
    place.refuse('lastDate', `The last date, ${bounds.lastDate}, is before the first, ${bounds.firstDate}.`);
  const outside: DaySpan[] = [];
  if (first !== undefined) outside.push({ first: -Infinity, last: first - 1 });
  if (last !== undefined) outside.push({ first: last + 1, last: Infinity });
  return new DaySet(outside);
}

/** A span's times since the midnight that starts its date. Throws an `InputError` for a bad one. */
export function spanTimes(span: { from: string; to: string }): { from: Micros; to: Micros } {
  const from = readTimeOfDay(span.from).time;
  let to = readTimeOfDay(span.to).time;
  while (to <= from) to += DAY;
  return { from, to };
}

export function readSpan(
  span: { from: string; to: string; name?: string },
  key: string,
  place: Place,
): { from: Micros; to: Micros; name?: string } | undefined {
  const ends = (['from', 'to'] as const).map((end) => place.attempt(`${key}.${end}`, () => parseTimeOfDay(span[end])));
  return ends.includes(undefined) ? undefined : { ...spanTimes(span), name: span.name?.trim() || undefined };
}

/** Reports a count above its limit. */
export function isWithin(limit: number, count: number, what: string, key: string, place: Place): boolean {
  if (count > limit) place.refuse(key, `There are ${groupDigits(count)} ${what}; the limit is ${groupDigits(limit)}.`);
  return count <= limit;
}

/** The first day after `day` on which one of the sets begins or ends. */
export function nextEdgeOf(sets: readonly Pick<DaySet, 'runAround'>[], day: Day): Day {
  return sets.reduce((first, set) => Math.min(first, set.runAround(day)[1]), Infinity);
}
