import * as z from 'zod/mini';
import { parseMonthDay, Season } from '../time/season';
import { expecting } from './fields';
import type { Place } from './place';

const monthDay = expecting(z.string(), 'a month and a day, such as "10-15"');

export const season = expecting(z.object({ from: monthDay, until: monthDay }), '{"from": "10-15", "until": "04-15"}');

export type WrittenSeason = z.output<typeof season>;

/** Undefined if none is written, and after reporting a faulty one. */
export function readSeason(written: WrittenSeason | undefined, key: string, place: Place): Season | undefined {
  if (!written) return undefined;
  const from = place.attempt(`${key}.from`, () => parseMonthDay(written.from));
  const until = place.attempt(`${key}.until`, () => parseMonthDay(written.until));
  return from && until && new Season(from, until);
}
