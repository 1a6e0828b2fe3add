import { formatOffset } from '../../../engine/time/dateTimeText';
import { LIBRARY_RULES } from '../../../engine/time/libraryZones';
import { offsetMeantBy } from '../../../engine/time/offsetZone';
import { databaseStatesIn, databaseZoneNames, linkTargetOf } from '../../../engine/time/tzdb';
import { DAY, type Micros } from '../../../engine/time/units';
import type { ZoneState } from '../../../engine/time/zone';
import { zonesByCountry } from '../../../engine/time/zoneCountries';
import { foldPlace as fold, OTHER_PLACES } from '../../../engine/time/zonePlaces';
import { parseZoneRule } from '../../../engine/time/zoneRule';
import { offsetInWords } from '../../../engine/words/time';
import type { Choice } from '../../ui/Combobox';

interface Entry {
  name: string;
  country: string;
  places: string[];
  /** In the year searched, lowest offset first. */
  states: ZoneState[];
  /** The city, then the other places, then the country, ready to compare. */
  terms: string[];
  /** Among equal matches, well-known zones come first, and old links and the library's names last. */
  rank: number;
}

const MOST_FOUND = 60;

function statesInYear(name: string, from: number): ZoneState[] {
  const rule = name in LIBRARY_RULES ? parseZoneRule(LIBRARY_RULES[name]) : undefined;
  const states = rule
    ? [rule.standard, rule.daylight ?? rule.standard]
    : databaseStatesIn(name, from, from + 366 * DAY);
  return [...new Map(states.map((state) => [state.abbreviation, state])).values()].sort((a, b) => a.offset - b.offset);
}

/**
 * The database lists Europe/Berlin for Sweden too, beside Europe/Stockholm, which links to it. A zone's own country is
 * one that has no such link, and of those the one with the fewest zones.
 */
function countriesByZone(): Map<string, string> {
  const regions = new Intl.DisplayNames('en', { type: 'region' });
  const countries = new Map<string, string>();
  for (const [code, names] of [...zonesByCountry()].sort((a, b) => b[1].length - a[1].length)) {
    for (const name of names) {
      const hasTwin = names.some((other) => other !== name && linkTargetOf(other) === linkTargetOf(name));
      if (!hasTwin || !countries.has(name)) countries.set(name, regions.of(code) ?? code);
    }
  }
  return countries;
}

function buildEntries(from: number): Entry[] {
  const countries = countriesByZone();
  return [...databaseZoneNames(), ...Object.keys(LIBRARY_RULES)].map((name) => {
    const country = countries.get(name) ?? '';
    const places = OTHER_PLACES[name]?.split(', ') ?? [];
    const terms = [name.split(/[/.]/).at(-1)!, ...places, country].map(fold);
    const rank = places.length > 0 || name === 'UTC' ? 0 : country ? 1 : name in LIBRARY_RULES ? 3 : 2;
    return { name, country, places, states: statesInYear(name, from), terms, rank };
  });
}

let built: { from: number; entries: Entry[] } | undefined;

/** The offset that a search such as "+5:30" or "UTC-3" asks for, east positive. */
export function offsetIn(query: string): Micros | undefined {
  return offsetMeantBy(query.trim().replace(/^(?=[+−-])/, 'UTC'));
}

function fixedOffset(offset: Micros): Choice<string> {
  const value = formatOffset(offset);
  return { value, label: `${offsetInWords(offset)} all year`, detail: 'A fixed offset, no daylight saving' };
}

/** Lower is better; undefined is no match. */
function closeness({ name, terms, states, rank }: Entry, query: string): number | undefined {
  if (fold(name) === query) return 0;
  if (terms[0] === query && rank < 2) return 1;
  if (terms.includes(query) || states.some((state) => fold(state.abbreviation) === query)) return 2;
  if (terms[0].startsWith(query) && rank < 2) return 3;
  if (terms.some((term) => term.startsWith(query))) return 4;
  const all = ` ${fold(name)} ${terms.join(' ')}`;
  if (query.split(' ').every((word) => all.includes(` ${word}`))) return 5;
  return all.includes(query) ? 6 : undefined;
}

function choiceOf({ name, country, places, states }: Entry, query: string): Choice<string> {
  const matches = (place: string): boolean => query !== '' && fold(place).includes(query);
  const where = [places.find(matches), country];
  const abbreviations = states.map((state) => state.abbreviation).filter((text) => /^[a-z]/i.test(text));
  const kind = name in LIBRARY_RULES ? 'Fixed rule of the DateTime library' : where.filter(Boolean).join(', ');
  const offsets = states.map((state) => offsetInWords(state.offset));
  return {
    value: name,
    label: name,
    aside: [...new Set(offsets)].join(' / ').replace(/ UTC(?=.)/g, ' '),
    detail: [abbreviations.join(' / '), kind].filter(Boolean).join(' · '),
  };
}

/** The zones that match a city, country, abbreviation or offset, best first, as they are in the year from `from`. */
export function searchZones(typed: string, from: number): Choice<string>[] {
  if (built?.from !== from) built = { from, entries: buildEntries(from) };
  const offset = offsetIn(typed);
  const query = fold(typed);
  if (query === '' && typed.trim() !== '') return [];
  const found = built.entries.flatMap((entry) => {
    const byOffset = entry.states.findIndex((state) => state.offset === offset);
    const score = offset === undefined ? (query === '' ? 0 : closeness(entry, query)) : byOffset;
    return score === undefined || score < 0
      ? []
      : { entry, score: offset === undefined ? score : entry.rank * 2 + score };
  });
  found.sort((a, b) => a.score - b.score || a.entry.rank - b.entry.rank);
  const choices = found.slice(0, MOST_FOUND).map(({ entry }) => choiceOf(entry, query));
  return offset === undefined ? choices : [fixedOffset(offset), ...choices];
}
