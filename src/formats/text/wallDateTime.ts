import { DateTime } from 'luxon';
import { MILLISECOND, type Wall } from '../../engine/time/units';

/** With this locale Luxon uses its own English names, and not the host's. */
export const LOCALE = 'en-US';

/** A wall time for Luxon's calendar arithmetic. Go back to an instant through `Clock`, as Luxon guesses at clock changes. */
export function wallDateTime(wall: Wall): DateTime {
  return DateTime.fromMillis(Math.floor(wall / MILLISECOND), { zone: 'utc', locale: LOCALE });
}

export function wallOf(dateTime: DateTime): Wall {
  return (dateTime.toMillis() + dateTime.offset * 60_000) * MILLISECOND;
}
