// Reads back the calendars that we wrote, in any release, so that they can be updated.
import { DesignError, InputError, refuse } from '../../../engine/support/errors';
import { LIMITS, refuseAbove } from '../../../engine/support/limits';
import { DAY } from '../../../engine/time/units';
import { Draft } from '../../reading/draft';
import type { EarlierCalendar } from '../../export/exportFormats';
import { instantOf, LineError, readEvent, within } from '../read/event';
import { wallFor } from '../read/rule';
import { CalendarZones } from '../read/zones';
import { firstOf, parseComponents, textOf, unescaped, type Component } from '../syntax/components';
import { parseTimeValue } from '../syntax/values';
import { partsOfUid, type Entry } from './entries';
import { occurrencesOf } from './series';

export interface EarlierEntry extends Entry {
  /** Of every occurrence, in order. */
  starts: number[];
}

const EDITED = 'Another program has changed this event. Give the file as it was exported.';

function readEntry(component: Component, zones: CalendarZones, room: number): EarlierEntry {
  const event = readEvent(component, zones);
  const { uid, sequence, isCancelled, rules, lines } = event;
  const [start, length] = [instantOf(event.start), event.length.days * DAY + event.length.time];
  const summary = unescaped(firstOf(component, 'SUMMARY')?.value ?? '');
  const entry = { uid: uid!, summary, start, end: start + length, sequence, isCancelled };
  if (event.replaces || event.extras.length > 0 || rules.length > 1 || event.start.isDate)
    throw new LineError(lines.first, EDITED);
  if (rules.length === 0) return { ...entry, starts: [start] };
  return within(rules[0], () => {
    const [ending, until] = /;UNTIL=([^;]+)/.exec(rules[0].value) ?? [];
    if (!ending) throw new InputError(EDITED);
    const series = {
      rule: rules[0].value.replace(ending, ''),
      zone: event.start.isUtc ? undefined : event.start.clock.zone,
      first: event.start.wall,
      start,
      until: parseTimeValue(until).wall,
      length,
      exceptions: event.exceptions.map((time) => wallFor(time, event.start)),
    };
    const starts: number[] = [];
    for (const at of occurrencesOf(series)) if (starts.push(at) > room) break;
    return { ...entry, starts, series: { ...series, until: starts.at(-1) ?? start } };
  });
}

function entriesIn(text: string): EarlierEntry[] {
  const { calendars } = parseComponents(text);
  if (calendars.length === 0) throw new LineError(1, 'This is not a calendar: it has no line BEGIN:VCALENDAR.');
  const cut = calendars.find(({ isClosed }) => !isClosed);
  if (cut) throw new LineError(cut.lines.last, 'The calendar has no END:VCALENDAR, so it may be cut short.');
  const ours = calendars
    .flatMap(({ children }) => children)
    .filter((part) => part.name === 'VEVENT' && partsOfUid(textOf(part, 'UID') ?? ''));
  if (ours.length === 0 && !textOf(calendars[0], 'PRODID')?.includes('Schedule Designer'))
    refuse('', 'Schedule Designer wrote none of its events, so there is nothing to update.');
  const zones = new CalendarZones(calendars, undefined, new Draft());
  let count = 0;
  return ours.map((part) => {
    const entry = readEntry(part, zones, LIMITS.rows - count);
    refuseAbove(LIMITS.rows, (count += entry.starts.length), 'occurrences', '');
    return entry;
  });
}

/** The newest state of each of our events, by the key of its output. */
export function readEarlier(files: readonly EarlierCalendar[]): Map<string, EarlierEntry[]> {
  const newest = new Map<string, EarlierEntry>();
  for (const { name, text } of files) {
    try {
      for (const entry of entriesIn(text))
        if (entry.sequence! >= (newest.get(entry.uid)?.sequence ?? -Infinity)) newest.set(entry.uid, entry);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof DesignError)) throw error;
      refuse(error instanceof LineError ? `${name}: line ${error.line}` : name, error.message);
    }
  }
  const byKey = new Map<string, EarlierEntry[]>();
  for (const entry of newest.values()) {
    const { key } = partsOfUid(entry.uid)!;
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)!.push(entry);
  }
  return byKey;
}
