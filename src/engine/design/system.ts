import { addMonths } from '../time/calendar';
import { Clock } from '../time/clock';
import { parseDateTime } from '../time/dateTimeText';
import type { DaySet } from '../time/daySet';
import { findZone } from '../time/findZone';
import type { DaysInSpan } from '../time/settleDate';
import { LEAP_SCALE, UNIX_SCALE } from '../time/timeScale';
import { DAY, dayOf, END_DAY, justBefore, SECOND, toMicros, type Instant, type Range } from '../time/units';
import { WorkCalendar } from '../time/workdays';
import type { Settings } from './fields';
import type { Finding } from './finding';
import { readOwnZones } from './ownZones';
import { Place, type DesignProblem } from './place';
import { readDays } from './readDays';
import { readKeys } from './readKeys';
import { NEWEST_VERSION, SYSTEM_KEYS } from './schema';
import { checkZoneSign } from './zoneSign';

export interface System {
  /** Of the design's format. */
  version: number;
  settings: Settings<typeof SYSTEM_KEYS>;
  clock: Clock;
  /** From `t = 0` to the stop. */
  span: Range;
  workdays: readonly number[];
  holidays: DaySet;
  /** Which dates are workdays, with holidays and make-up days. */
  calendar: WorkCalendar;
  problems: readonly DesignProblem[];
  notes: readonly Finding[];
  /** A clock for any zone text, the design's own zones included, or without one the system's. Throws an `InputError` for a bad one. */
  clockFor(zone: string | undefined): Clock;
  toSeconds(at: Instant): number;
  toInstant(seconds: number): Instant;
}

export function daysInSpan({ clock, span }: System): DaysInSpan {
  return [clock.dayAt(span.from), clock.dayAt(justBefore(span.to))];
}

function yearAfter(start: Instant, clock: Clock): Instant {
  const wall = clock.wallAt(start);
  const later = wall + (addMonths(dayOf(wall), 12) - dayOf(wall)) * DAY;
  const found = clock.resolve(Math.min(later, END_DAY * DAY));
  return found.kind === 'one' ? found.at : found.kind === 'gap' ? found.later : found.first;
}

/** Near enough to keep the preview in place while a faulty start is being mended. */
function standInFor(text: string | undefined, clock: Clock): Instant {
  try {
    return clock.reaches(parseDateTime(text ?? '').wall);
  } catch {
    return 0;
  }
}

/**
 * Always gives a system: a faulty setting is reported, and something plain stands in for it.
 * The holidays, of which there may be 50,000, are taken from `sameHolidays` if that is given.
 */
export function readSystem(record: Record<string, unknown>, version = NEWEST_VERSION, sameHolidays?: System): System {
  const place = new Place('system', {}, version);
  const settings = readKeys(SYSTEM_KEYS, sameHolidays ? { ...record, holidays: undefined } : record, place);
  if (sameHolidays) settings.holidays = sameHolidays.settings.holidays;
  // Required keys are undefined here if they were faulty.
  const { startDateTime, stopDateTime, timezone } = settings as Partial<typeof settings>;
  const scale = settings.withLeapSeconds ? LEAP_SCALE : UNIX_SCALE;
  const lookUp = readOwnZones(settings.zones, place);
  const zone = timezone === undefined ? undefined : place.attempt('timezone', () => lookUp(timezone));
  if (zone) checkZoneSign(place, 'timezone', timezone!, zone);
  const clock = new Clock(zone ?? findZone('UTC'), scale);

  const read = (key: string, text: string | undefined): Instant | undefined =>
    zone && text !== undefined ? place.instant(key, text, clock) : undefined;
  const start = read('startDateTime', startDateTime) ?? standInFor(startDateTime, clock);
  let stop = read('stopDateTime', stopDateTime);
  if (stop !== undefined && stop <= start)
    stop = place.refuse('stopDateTime', `Must be after the start, ${clock.text(start)}.`);
  const holidays = sameHolidays?.holidays ?? readDays(settings.holidays, 'holidays', place);
  const extraWorkdays = readDays(settings.extraWorkdays, 'extraWorkdays', place);

  return {
    version,
    settings,
    clock,
    span: { from: start, to: stop ?? yearAfter(start, clock) },
    workdays: settings.workdays,
    holidays,
    calendar: new WorkCalendar(settings.workdays, holidays, extraWorkdays),
    problems: place.problems,
    notes: place.notes,
    clockFor: (text) => (text === undefined ? clock : new Clock(lookUp(text), scale)),
    toSeconds: (at) => (at - start) / SECOND,
    toInstant: (seconds) => start + toMicros(seconds),
  };
}
