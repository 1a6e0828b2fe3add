import { SECOND } from './units';
import { Zone, type ZonePeriod, type ZoneState } from './zone';
import data from './zoneData.json' with { type: 'json' };
import { parseZoneRule, rulePeriods } from './zoneRule';

/** The release of the bundled IANA database. */
export const TZDB_VERSION: string = data.version;

const STEP = 30 * SECOND;

interface Entry {
  name: string;
  /**
   * As scripts/zoneData.mjs writes it: `states|state of each period|steps from 1970 to each change in turn|rule`.
   * The last two numbers are base 36, and the POSIX rule takes over after the last change listed.
   */
  record: string;
  zone?: Zone;
}

const records: Record<string, string> = data.zones;
const links: Record<string, string> = data.links;
const NAMES = [...Object.keys(records), ...Object.keys(links)].sort();
const ENTRIES = new Map<string, Entry>(
  NAMES.map((name) => [name.toLowerCase(), { name, record: records[links[name] ?? name] }]),
);

/** The periods, at least as far as `until`. */
function unpack(record: string, until?: number): ZonePeriod[] {
  const [stateList, digits, steps, rule] = record.split('|');
  const states = stateList.split(',').map((state) => {
    const [abbreviation, seconds] = state.split(' ');
    return { offset: Number(seconds) * SECOND, abbreviation };
  });
  const stateOf = (period: number): ZoneState => states[parseInt(digits[period], 36)];
  const periods: ZonePeriod[] = [{ start: -Infinity, state: stateOf(0) }];
  let start = 0;
  for (const step of steps ? steps.split(',') : []) {
    start += parseInt(step, 36) * STEP;
    periods.push({ start, state: stateOf(periods.length) });
  }
  const byRule = rule ? rulePeriods(parseZoneRule(rule), until) : [];
  const first = byRule.findIndex((period) => period.start > start);
  return first < 0 ? periods : periods.concat(byRule.slice(first));
}

/** Every name and link in the database. */
export function databaseZoneNames(): readonly string[] {
  return NAMES;
}

/** The name of the zone that a link stands for. Any other name stands for itself. */
export function linkTargetOf(name: string): string {
  return Object.hasOwn(links, name) ? links[name] : name;
}

export function databaseZone(name: string): Zone | undefined {
  const entry = ENTRIES.get(name.toLowerCase());
  return entry && (entry.zone ??= new Zone(entry.name, 'database', unpack(entry.record)));
}

/** The offsets and abbreviations that a zone has in `[from, to)`, without building and keeping its whole table. */
export function databaseStatesIn(name: string, from: number, to: number): ZoneState[] {
  const periods = unpack(ENTRIES.get(name.toLowerCase())!.record, to).filter((period) => period.start < to);
  const states = periods.slice(periods.findLastIndex((period) => period.start <= from)).map((period) => period.state);
  return [...new Map(states.map((state) => [state.abbreviation + state.offset, state])).values()];
}
