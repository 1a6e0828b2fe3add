import type { Clock } from './clock';
import type { Coordinates } from './sun';
import { databaseStatesIn, linkTargetOf } from './tzdb';
import { DAY, type Instant, type Micros } from './units';
import type { ZoneState } from './zone';
import angles from './zoneCities.json' with { type: 'json' };
import { OTHER_PLACES } from './zonePlaces';

/** The city that a zone is named after. */
export interface City extends Coordinates {
  zone: string;
  name: string;
}

export const CITIES: ReadonlyMap<string, City> = new Map(
  Object.entries(angles).map(([zone, text]) => {
    const [latitude, longitude] = text.split(' ').map(Number);
    return [zone, { zone, name: zone.replace(/.*\//, '').replaceAll('_', ' '), latitude, longitude }];
  }),
);

const SAME_PLACE = 0.05;
const YEAR = 366 * DAY;

export function cityAt({ latitude, longitude }: Coordinates): City | undefined {
  return [...CITIES.values()].find(
    (city) => Math.abs(city.latitude - latitude) < SAME_PLACE && Math.abs(city.longitude - longitude) < SAME_PLACE,
  );
}

const standardOffset = (states: readonly ZoneState[]): Micros => Math.min(...states.map(({ offset }) => offset));

/** The zone's own city. For an offset or a rule, a well-known one whose clocks come nearest to it in the year from `at`. */
export function cityOfZone(clock: Clock, at: Instant): City {
  const own = CITIES.get(clock.zone.name) ?? CITIES.get(linkTargetOf(clock.zone.name));
  if (own) return own;
  const offset = standardOffset([clock.stateAt(at), clock.stateAt(at + YEAR / 2)]);
  const zones = ['Europe/London', 'Europe/Berlin', ...Object.keys(OTHER_PLACES), ...CITIES.keys()];
  const distances = zones.map((zone) => Math.abs(standardOffset(databaseStatesIn(zone, at, at + YEAR)) - offset));
  return CITIES.get(zones[distances.indexOf(Math.min(...distances))])!;
}
