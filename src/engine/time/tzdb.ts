import packed from 'moment-timezone/data/packed/latest.json';
import { toDay } from './calendar';
import { ALL_TIME, DAY, SECOND } from './units';
import { Zone, type ZonePeriod, type ZoneState } from './zone';

/** The release of the bundled IANA database. */
export const TZDB_VERSION: string = packed.version;

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWX';
/** The data ends in 2499, and the calendar repeats every 400 years. */
const CYCLE = 146_097 * DAY;
const CYCLE_START = toDay(2100, 1, 1) * DAY;

interface Entry {
  name: string;
  /** `name|abbreviations|offsets|state of each period|period lengths|population`, numbers in base-60 minutes. */
  record: string;
  zone?: Zone;
}

let names: readonly string[] | undefined;
let entries: Map<string, Entry> | undefined;

function index(): Map<string, Entry> {
  if (entries) return entries;
  entries = new Map();
  for (const record of packed.zones) {
    const name = record.slice(0, record.indexOf('|'));
    entries.set(name.toLowerCase(), { name, record });
  }
  for (const link of packed.links) {
    const [target, name] = link.split('|');
    entries.set(name.toLowerCase(), { name, record: entries.get(target.toLowerCase())!.record });
  }
  return entries;
}

function readMinutes(text: string): number {
  const [whole, fraction = ''] = text.replace('-', '').split('.');
  let value = 0;
  for (const digit of whole + fraction) value = value * 60 + DIGITS.indexOf(digit);
  return Math.round((value * 60) / 60 ** fraction.length) * (text.startsWith('-') ? -SECOND : SECOND);
}

/** The periods that start before `until`. */
function unpack(record: string, until = ALL_TIME.to + 366 * DAY): ZonePeriod[] {
  const [, abbreviations, westOffsets, stateDigits, lengths] = record.split('|');
  const offsets = westOffsets.split(' ').map((text) => 0 - readMinutes(text));
  const states = abbreviations.split(' ').map((abbreviation, i) => ({ abbreviation, offset: offsets[i] }));
  const periods: ZonePeriod[] = [{ start: -Infinity, state: states[DIGITS.indexOf(stateDigits[0])] }];
  let start = 0;
  for (const [i, length] of (lengths ? lengths.split(' ') : []).entries()) {
    start += readMinutes(length);
    if (start >= until) return periods;
    const state = states[DIGITS.indexOf(stateDigits[i + 1])];
    if (start < ALL_TIME.from) periods[0].state = state;
    else periods.push({ start, state });
  }
  const cycle = periods.filter((period) => period.start >= CYCLE_START && period.start < CYCLE_START + CYCLE);
  for (let shift = CYCLE; CYCLE_START + shift < until; shift += CYCLE) {
    for (const period of cycle) {
      if (period.start + shift < until) periods.push({ ...period, start: period.start + shift });
    }
  }
  return periods;
}

/** Every name and link in the database. */
export function databaseZoneNames(): readonly string[] {
  return (names ??= [...index().values()].map((entry) => entry.name).sort());
}

export function databaseZone(name: string): Zone | undefined {
  const entry = index().get(name.toLowerCase());
  return entry && (entry.zone ??= new Zone(entry.name, 'database', unpack(entry.record)));
}

/** The offsets and abbreviations that a zone has in `[from, to)`, without building and keeping its whole table. */
export function databaseStatesIn(name: string, from: number, to: number): ZoneState[] {
  const periods = unpack(index().get(name.toLowerCase())!.record, to);
  const first = periods.findLastIndex((period) => period.start <= from);
  return [...new Set(periods.slice(first).map((period) => period.state))];
}

/** ISO country codes with their zones' names. */
export function zonesByCountry(): Map<string, string[]> {
  return new Map(packed.countries.map((line) => [line.slice(0, 2), line.slice(3).split(' ')]));
}
