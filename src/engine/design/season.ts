import * as z from 'zod/mini';
import {
  CLOCK_SEASONS,
  namesWeekday,
  parseSeasonEnd,
  passesNewYear,
  seasonOf,
  type Season,
  type SeasonEnds,
  type WrittenSeason,
} from '../time/season';
import type { Zone } from '../time/zone';
import { seasonEndInWords } from '../words/season';
import { expecting, since } from './fields';
import type { Place } from './place';
import { isRecord } from './readKeys';

const end = since(
  3,
  expecting(z.string(), 'a month and a day, such as "10-15", or a weekday of a month, such as "last Sun of Mar"'),
  (value) => typeof value === 'string' && namesWeekday(value),
);
const ends = since(3, z.object({ from: end, until: z.optional(end) }), (value) => isRecord(value) && !value.until);

export const season = expecting(
  z.union([ends, since(3, z.enum(CLOCK_SEASONS))]),
  '{"from": "10-15", "until": "04-15"}, "summerTime" or "standardTime"',
);

/** Any 28 years of one century hold every calendar that a year can have. */
const SAMPLE_YEARS = Array.from({ length: 28 }, (_, nth) => 2025 + nth);

/** "4th Thu of Nov" until "4th Fri of Nov" means two days, but in some years the Friday comes first. */
function warnOfSwap(rule: SeasonEnds, key: string, place: Place): void {
  const swapped = SAMPLE_YEARS.filter((year) => passesNewYear(rule, year));
  if (swapped.length % SAMPLE_YEARS.length === 0) return;
  const [from, until] = [rule.from, rule.until].map(seasonEndInWords);
  place.warn('season-swaps', key, () => ({
    title: `In some years, such as ${swapped[0]}, ${until} comes before ${from}`,
    detail: 'The season then runs over New Year and takes nearly all of that year. Choose ends that keep their order.',
  }));
}

/** Undefined if none is written, and after reporting a faulty one. */
export function readSeason(
  written: WrittenSeason | undefined,
  zone: Zone,
  key: string,
  place: Place,
): Season | undefined {
  if (typeof written !== 'object') return written && seasonOf(written, zone);
  const { from: first, until: last } = written;
  const from = place.attempt(`${key}.from`, () => parseSeasonEnd(first));
  const until = last === undefined ? from : place.attempt(`${key}.until`, () => parseSeasonEnd(last));
  if (!from || !until) return undefined;
  if (from.month === until.month) warnOfSwap({ from, until }, key, place);
  return seasonOf({ from, until }, zone);
}
