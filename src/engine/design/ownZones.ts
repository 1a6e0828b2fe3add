import { InputError } from '../support/errors';
import { LIMITS, refuseAbove } from '../support/limits';
import { quote } from '../support/text';
import { Clock } from '../time/clock';
import { findZone } from '../time/findZone';
import { UNIX_SCALE } from '../time/timeScale';
import { Zone } from '../time/zone';
import type { Place } from './place';
import type { FutureZone } from './types';
import { checkZoneSign } from './zoneSign';

export type ZoneLookup = (text: string) => Zone;

const DEEPEST_NESTING = 100;

/** Reads the design's own zones. The lookup that it returns knows them and every other form. */
export function readOwnZones(futures: Record<string, FutureZone> | undefined, place: Place): ZoneLookup {
  if (!futures) return findZone;
  const written = new Map(Object.entries(futures).map(([name, future]) => [name.trim(), future]));
  const changeCount = [...written.values()].reduce((sum, future) => sum + (future.changes?.length ?? 0), 0);
  refuseAbove(LIMITS.zones, written.size, 'zones', 'system.zones');
  refuseAbove(LIMITS.zones, changeCount, 'zone changes', 'system.zones');
  const built = new Map<string, Zone | undefined>();
  const underway: string[] = [];

  function readPart(key: string, text: string): Zone | undefined {
    const zone = place.attempt(key, () => lookUp(text));
    if (zone) checkZoneSign(place, key, text, zone);
    return zone;
  }

  function build(name: string, { base, changes = [] }: FutureZone): Zone | undefined {
    const key = `zones.${name}`;
    let zone = readPart(`${key}.base`, base);
    let from = -Infinity;
    const parts = [];
    for (const [index, change] of changes.entries()) {
      const at = zone && place.instant(`${key}.changes[${index}].from`, change.from, new Clock(zone, UNIX_SCALE));
      if (!zone || at === undefined) return undefined;
      if (at <= from) return place.refuse(`${key}.changes[${index}].from`, 'Must be later than the change before it.');
      parts.push([...zone.periods(from, at)]);
      from = at;
      zone = readPart(`${key}.changes[${index}].zone`, change.zone);
    }
    return zone && new Zone(name, 'future', [...parts.flat(), ...zone.periods(from, Infinity)]);
  }

  function lookUp(text: string): Zone {
    const name = text.trim();
    const future = written.get(name);
    // A zone may take the name of the one that it is based on.
    if (!future || underway.at(-1) === name) return findZone(name);
    if (underway.includes(name)) throw new InputError(`The zone ${quote(name)} is defined through itself.`);
    if (underway.length > DEEPEST_NESTING) throw new InputError(`Zones may be nested ${DEEPEST_NESTING} deep at most.`);
    if (!built.has(name)) {
      underway.push(name);
      built.set(name, build(name, future));
      underway.pop();
    }
    const zone = built.get(name);
    if (!zone) throw new InputError(`The design's zone ${quote(name)} has a fault.`);
    return zone;
  }

  for (const name of written.keys()) {
    try {
      lookUp(name);
    } catch (error) {
      // The cause has been reported where it stands.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return lookUp;
}
