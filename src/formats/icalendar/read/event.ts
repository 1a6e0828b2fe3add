// One VEVENT, with its times in their zones.
import { chooseOne, readStrategy } from '../../../engine/repeat/strategy';
import { InputError } from '../../../engine/support/errors';
import { quote } from '../../../engine/support/text';
import type { Clock } from '../../../engine/time/clock';
import { DAY, dayOf, END_DAY, mod, type Instant, type Wall } from '../../../engine/time/units';
import type { Lines } from '../../reading/reading';
import { allOf, firstOf, textOf, type Component, type Property } from '../syntax/components';
import { parseDuration, parseTimeValue, type Duration, type TimeValue } from '../syntax/values';
import type { CalendarZones } from './zones';

export interface EventTime extends TimeValue {
  clock: Clock;
  line: number;
}

export interface Occurrence {
  start: EventTime;
  length: Duration;
}

export interface CalendarEvent extends Occurrence {
  uid?: string;
  name?: string;
  lines: Lines;
  sequence: number;
  isCancelled: boolean;
  rules: Property[];
  extras: Occurrence[];
  exceptions: EventTime[];
  /** The occurrence of a series that this event takes the place of. */
  replaces?: EventTime;
  /** Set if it changes the later occurrences too. */
  isForFuture: boolean;
}

export class LineError extends InputError {
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

/** RFC 5545 reads a time in a gap with the offset before it, and one in an overlap as the first. */
export const STRATEGY = readStrategy({ gap: 'later', overlap: 'first' });

export function instantOf({ wall, clock }: Pick<EventTime, 'wall' | 'clock'>): Instant {
  return chooseOne(clock.resolve(wall), STRATEGY);
}

export function isSupported(wall: Wall): boolean {
  return wall >= 0 && wall < END_DAY * DAY;
}

export function titleOf(name: string | undefined): string {
  return name ? quote(name) : 'An event';
}

/** Gives a fault in the property its name and line. */
export function within<T>({ name, line }: Property, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new LineError(line, `${name}: ${error.message}`) : error;
  }
}

/** A time without a zone is on the clock of the event's `start`. */
function readTime(property: Property, text: string, zones: CalendarZones, start?: EventTime): EventTime {
  const { parameters, line } = property;
  const value = within(property, () => parseTimeValue(text));
  const id = parameters.get('TZID');
  const clock = value.isUtc
    ? zones.utc
    : id
      ? zones.clockFor(id, line, value.wall)
      : (start?.clock ?? zones.localClock(line));
  return { ...value, clock, line };
}

function lengthUntil(end: EventTime, start: EventTime): Duration {
  const inDays = start.isDate && mod(end.wall, DAY) === 0;
  const [days, time] = inDays ? [dayOf(end.wall) - dayOf(start.wall), 0] : [0, instantOf(end) - instantOf(start)];
  if (days < 0 || time < 0) throw new LineError(end.line, 'It ends before it starts.');
  return { days, time };
}

function readLength(component: Component, start: EventTime, zones: CalendarZones): Duration {
  const [end, duration] = [firstOf(component, 'DTEND'), firstOf(component, 'DURATION')];
  let length = { days: 0, time: 0 };
  if (end) length = lengthUntil(readTime(end, end.value, zones, start), start);
  else if (duration) length = within(duration, () => parseDuration(duration.value));
  return start.isDate && length.days + length.time === 0 ? { days: 1, time: 0 } : length;
}

function readExtra(property: Property, text: string, first: Occurrence, zones: CalendarZones): Occurrence {
  const [from, to] = text.split('/');
  const time = readTime(property, from, zones, first.start);
  const start = time.isDate ? { ...first.start, wall: time.wall + mod(first.start.wall, DAY), line: time.line } : time;
  if (to === undefined) return { start, length: first.length };
  if (/P/i.test(to)) return { start, length: within(property, () => parseDuration(to)) };
  return { start, length: lengthUntil(readTime(property, to, zones, start), start) };
}

/** Throws a `LineError` if any of its times cannot be read. */
export function readEvent(component: Component, zones: CalendarZones): CalendarEvent {
  const { lines } = component;
  const id = firstOf(component, 'RECURRENCE-ID');
  const begin = firstOf(component, 'DTSTART') ?? id;
  if (!component.isClosed) throw new LineError(lines.first, 'It has no END:VEVENT, so it may be cut short.');
  if (!begin) throw new LineError(lines.first, 'It has no DTSTART.');
  const start = readTime(begin, begin.value, zones);
  const first = { start, length: readLength(component, start, zones) };
  const listed = <T>(name: string, read: (property: Property, text: string) => T): T[] =>
    allOf(component, name).flatMap((property) =>
      property.value.split(',').flatMap((text) => (text.trim() === '' ? [] : [read(property, text)])),
    );
  return {
    ...first,
    uid: textOf(component, 'UID'),
    name: textOf(component, 'SUMMARY') || undefined,
    lines,
    sequence: Number(textOf(component, 'SEQUENCE')) || 0,
    isCancelled: textOf(component, 'STATUS')?.toUpperCase() === 'CANCELLED',
    rules: allOf(component, 'RRULE'),
    extras: listed('RDATE', (property, text) => readExtra(property, text, first, zones)),
    exceptions: listed('EXDATE', (property, text) => readTime(property, text, zones, start)),
    replaces: id && readTime(id, id.value, zones, start),
    isForFuture: id?.parameters.get('RANGE')?.toUpperCase() === 'THISANDFUTURE',
  };
}
