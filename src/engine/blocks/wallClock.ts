// What the blocks that follow the wall clock share.
import * as z from 'zod/mini';
import { dateList, expecting, flag, text, unit, zone } from '../design/fields';
import type { Place } from '../design/place';
import { groupDigits } from '../support/text';
import { parseTimeOfDay } from '../time/dateTimeText';
import type { DaySet } from '../time/daySet';
import { DAY, type Day, type Micros } from '../time/units';

const timeOfDay = expecting(z.string(), 'a time of day, such as "06:00"');

export const SPAN_KEYS = { from: timeOfDay, to: timeOfDay, name: z.optional(text) };

export const WALL_CLOCK_KEYS = {
  timezone: z.optional(zone),
  skipHolidays: z._default(flag, false),
  exceptDates: z._default(dateList, []),
  unit,
};

/** As `parseTimeOfDay`, but 24:00 is the end of the day. */
function timeSinceMidnight(written: string): Micros {
  return parseTimeOfDay(written) || (written.trim().startsWith('24') ? DAY : 0);
}

/** A span's times since the midnight that starts its date. Throws an `InputError` for a bad one. */
export function spanTimes(span: { from: string; to: string }): { from: Micros; to: Micros } {
  const from = timeSinceMidnight(span.from);
  let to = timeSinceMidnight(span.to);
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
