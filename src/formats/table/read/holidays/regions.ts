// Public holidays by region, from date-holidays. It is over a megabyte, so only its own worker imports this file.
import Holidays, { type HolidaysTypes } from 'date-holidays';
import { data } from 'date-holidays/data';
import { toDate } from '../../../../engine/time/calendar';
import { parseDate } from '../../../../engine/time/dateTimeText';
import type { DaySpan } from '../../../../engine/time/daySet';
import { END_DAY, type Day } from '../../../../engine/time/units';
import type { Years } from './spans';

/** A country's code, then perhaps that of a state and of a part of it: ["DE", "BY", "A"]. */
export type Region = readonly string[];

export interface RegionHoliday extends DaySpan {
  name: string;
  /** Set if it is not a whole day off for everyone: what it is instead. */
  kind?: string;
}

export interface Recognised {
  region: Region;
  /** The region's holidays that the design has left out so far. */
  unwanted: string[];
}

const KINDS = {
  public: undefined,
  bank: 'Bank holiday',
  optional: 'Optional',
  school: 'School',
  observance: 'Observance',
};
const PART_OF_THE_DAY = 'Part of the day';
const HOUR_MS = 3_600_000;
/** Below this it is a half day. */
const FEWEST_HOURS = 20;
const FEWEST_MATCHES = 3;
const GOOD_LIKENESS = 0.9;
const LEAST_LIKENESS = 0.6;
/** A longer range is a shutdown, not a public holiday. */
const LONGEST_HOLIDAY = 7;

const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
/** For these the library has the name that people type; for others it has a formal or a native one. */
const WELL_NAMED = ['HK', 'TR'];

/** The countries for an empty region, else the region's parts, by English name where they have one. */
export function partsOf([country, state, part]: Region): { code: string; name: string }[] {
  const names = part ? {} : (new Holidays().query(country, state, 'en') ?? {});
  const parts = Object.entries(country ? names : new Holidays().getCountries('en')).map(([code, name]) => ({
    code,
    name: (!country && !WELL_NAMED.includes(code) && COUNTRY_NAMES.of(code)) || name || code,
  }));
  return parts.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export function countriesIn(zone: string): string[] {
  const placeOf = (code: string): number => data.holidays[code].zones?.indexOf(zone) ?? -1;
  return Object.keys(data.holidays)
    .filter((code) => placeOf(code) >= 0)
    .sort((a, b) => placeOf(a) - placeOf(b));
}

/** Only the date's text and the length are used: `start` and `end` are instants, which depend on a zone. */
function fromLibrary({ date, start, end, name, type }: HolidaysTypes.Holiday): RegionHoliday {
  const first = parseDate(date.slice(0, 10));
  const hours = (end.getTime() - start.getTime()) / HOUR_MS;
  const wholeDays = Math.floor((hours + 24 - FEWEST_HOURS) / 24);
  const last = Math.min(first + Math.max(1, wholeDays), END_DAY) - 1;
  return { first, last, name, kind: KINDS[type] ?? (hours < FEWEST_HOURS ? PART_OF_THE_DAY : undefined) };
}

/** One entry for a date: the most time off that it gives, under each name that gives as much. */
function onceEach(holidays: readonly RegionHoliday[]): RegionHoliday[] {
  const rank = ({ kind }: RegionHoliday): number => [undefined, PART_OF_THE_DAY, kind].indexOf(kind);
  const kept: RegionHoliday[] = [];
  for (const holiday of holidays.toSorted((a, b) => rank(a) - rank(b) || b.last - b.first - (a.last - a.first))) {
    const { first, last, name, kind } = holiday;
    const same = kept.find((other) => other.first <= first && other.last >= last);
    if (!same) kept.push({ ...holiday });
    else if (same.kind === kind && !same.name.includes(name) && !name.startsWith(same.name)) same.name += ` / ${name}`;
  }
  return kept;
}

/** Every kind of day that the region knows, in order. */
export function holidaysOf([country, state, region]: Region, { from, to }: Years): RegionHoliday[] {
  const source = new Holidays({ country, state, region }, { timezone: 'UTC' });
  const found: RegionHoliday[] = [];
  for (let year = from; year <= to; year++)
    found.push(
      ...onceEach(
        source
          .getHolidays(year, 'en')
          .filter(({ date }) => date.startsWith(`${year}`))
          .map(fromLibrary),
      ),
    );
  return found.sort((a, b) => a.first - b.first);
}

function daysOf(spans: readonly DaySpan[]): Day[] {
  return spans.flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

/** The names of a year's days off that only some of a country's regions keep, the most widely kept first. */
export function regionalHolidays(country: string, year: number): string[] {
  const daysOff = (region: Region): RegionHoliday[] =>
    holidaysOf(region, { from: year, to: year }).filter(({ kind }) => !kind);
  const national = new Set(daysOf(daysOff([country])));
  const counts = new Map<string, number>();
  for (const { code } of partsOf([country])) {
    for (const { first, name } of daysOff([country, code]))
      if (!national.has(first)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
}

/**
 * The region whose public holidays are most like the last year of these, if one is near enough. Looking beyond the zone's
 * own countries takes a second or so.
 */
export function recogniseRegion(spans: readonly DaySpan[], zone: string, looksAbroad: boolean): Recognised | undefined {
  const all = daysOf(spans.filter(({ first, last }) => last - first < LONGEST_HOLIDAY)).sort((a, b) => a - b);
  const days = new Set(all.filter((day) => day > all.at(-1)! - 366));
  if (days.size < FEWEST_MATCHES) return undefined;
  const [first, last] = [Math.min(...days), Math.max(...days)];

  function rate(region: Region): Recognised & { likeness: number } {
    const holidays = holidaysOf(region, { from: toDate(first).year, to: toDate(last).year }).filter(
      (holiday) => !holiday.kind && holiday.first >= first && holiday.first <= last,
    );
    const own = new Set(daysOf(holidays));
    const matches = [...own].filter((day) => days.has(day)).length;
    const unwanted = holidays.filter((holiday) => !days.has(holiday.first)).map(({ name }) => name);
    return { region, unwanted, likeness: matches < FEWEST_MATCHES ? 0 : matches / (own.size + days.size - matches) };
  }
  // Sorting is stable, so of equals the zone's own country wins, and a whole wins over its parts.
  const ranked = (regions: Region[]): ReturnType<typeof rate>[] =>
    regions.map(rate).sort((a, b) => b.likeness - a.likeness);
  const withParts = (region: Region): Region[] => [region, ...partsOf(region).map(({ code }) => [...region, code])];

  const local = countriesIn(zone).flatMap((code) => withParts([code]));
  let [best] = ranked(local);
  if (looksAbroad && (!best || best.likeness < GOOD_LIKENESS)) {
    const likeliest = ranked(partsOf([]).map(({ code }) => [code])).slice(0, 8);
    [best] = ranked([...local, ...likeliest.flatMap(({ region }) => withParts(region))]);
  }
  if (!best) return undefined;
  [best] = ranked(withParts(best.region));
  return best.likeness >= LEAST_LIKENESS ? { region: best.region, unwanted: best.unwanted } : undefined;
}
