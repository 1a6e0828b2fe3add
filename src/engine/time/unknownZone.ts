// What to say about text that names no zone. A zone is offered only if it is close in meaning.
import { InputError } from '../support/errors';
import { listWords, quote } from '../support/text';
import { toDay } from './calendar';
import { formatOffset } from './dateTimeText';
import { LIBRARY_RULES } from './libraryZones';
import { offsetMeantBy } from './offsetZone';
import { databaseStatesIn, databaseZoneNames, TZDB_VERSION } from './tzdb';
import { DAY, type Micros } from './units';
import { windowsZoneNames } from './windowsZones';
import { zonesByCountry } from './zoneCountries';
import { foldPlace, OTHER_PLACES } from './zonePlaces';

const MOST_OFFERED = 5;
/** In a shorter name, one letter makes another place: Iraq and Iran. */
const SHORTEST_MISSPELT = 5;
const REGION = /^(africa|america|antarctica|asia|atlantic|australia|europe|indian|pacific)[/.]/i;

interface Known {
  /** Pairs of a folded spelling and the zone that it stands for, the best known first. */
  places: [string, string][];
  names: [string, string][];
}

let known: Known | undefined;
let users: Map<string, { name: string; offset: Micros }[]> | undefined;

const cityOf = (name: string): string => foldPlace(name.slice(name.lastIndexOf('/') + 1));

function zonesInUse(): string[] {
  return [...new Set([...Object.keys(OTHER_PLACES), ...[...zonesByCountry().values()].flat()])];
}

function listKnown(): Known {
  const zones = [...zonesInUse(), ...databaseZoneNames().filter((name) => REGION.test(name))];
  const others = Object.entries(OTHER_PLACES).flatMap(([name, places]) =>
    places.split(', ').map((place): [string, string] => [foldPlace(place), name]),
  );
  const names = [...databaseZoneNames(), ...Object.keys(LIBRARY_RULES), ...windowsZoneNames()];
  return {
    places: [...zones.map((name): [string, string] => [cityOf(name), name]), ...others],
    // One digit off is another zone altogether.
    names: names.filter((name) => !/\d/.test(name)).map((name) => [foldPlace(name), name]),
  };
}

/** The zones that use an abbreviation in the year of the zone data, one for each offset first. */
function zonesUsing(abbreviation: string): { name: string; offset: Micros }[] {
  if (!users) {
    users = new Map();
    const from = toDay(parseInt(TZDB_VERSION), 1, 1) * DAY;
    for (const name of zonesInUse()) {
      for (const { abbreviation: own, offset } of databaseStatesIn(name, from, from + 366 * DAY))
        users.set(own.toUpperCase(), [...(users.get(own.toUpperCase()) ?? []), { name, offset }]);
    }
  }
  const all = users.get(abbreviation.toUpperCase()) ?? [];
  const firsts = all.filter((one) => one === all.find(({ offset }) => offset === one.offset));
  return [...new Set([...firsts, ...all])];
}

/** Whether one letter is missing, added, wrong, or swapped with the next. */
function isOneSlipFrom(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1 || Math.min(a.length, b.length) < SHORTEST_MISSPELT) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [left, right] = [a.slice(same), b.slice(same)];
  const swapped = left.charAt(1) + left.charAt(0) + left.slice(2);
  return left.slice(1) === right || left === right.slice(1) || left.slice(1) === right.slice(1) || swapped === right;
}

function closeZones(text: string): string[] {
  const offset = offsetMeantBy(text);
  if (offset !== undefined) return [formatOffset(offset)];
  known ??= listKnown();
  const whole = foldPlace(text).replace(/ (daylight|summer)( savings?)? time$/, ' standard time');
  const city = cityOf(text.replace(REGION, ''));
  // America/Birmingham is not in England.
  const region = REGION.exec(text)?.[1].toLowerCase() ?? '';
  const places = known.places.filter(([, name]) => name.toLowerCase().startsWith(region));
  const tries = [
    known.names.filter(([spelt]) => spelt === whole),
    places.filter(([spelt]) => spelt === city),
    known.names.filter(([spelt]) => isOneSlipFrom(spelt, whole)),
    places.filter(([spelt]) => isOneSlipFrom(spelt, city)),
  ];
  const found = tries.find((matches) => matches.length > 0) ?? [];
  return [...new Set(found.map(([, name]) => name))].slice(0, MOST_OFFERED);
}

export function unknownZone(text: string): InputError {
  const using = /^[a-z]{3,5}$/i.test(text) ? zonesUsing(text) : [];
  if (using.length > 0) {
    const offered = using.slice(0, MOST_OFFERED);
    const words = offered.map(({ name, offset }) => `${name} (${formatOffset(offset)})`);
    if (using.length > offered.length) words.push(`${using.length - offered.length} more`);
    return new InputError(
      `${quote(text)} is an abbreviation, not a time zone. It is used by ${listWords(words)}.`,
      offered.map(({ name }) => name),
    );
  }
  const close = closeZones(text);
  const offer =
    close.length > 0 ? `Did you mean ${listWords(close, 'or')}?` : 'Write one like Europe/Berlin, UTC or +02:00.';
  return new InputError(`${quote(text)} is not a known time zone. ${offer}`, close);
}
