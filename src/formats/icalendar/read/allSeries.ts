// What happens in a calendar, once its revisions, changes and cancellations are applied.
import type { Draft } from '../../reading/draft';
import { textOf, type Component } from '../syntax/components';
import { instantOf, LineError, readEvent, titleOf, type CalendarEvent } from './event';
import { readSeries, type Run, type Single } from './series';
import type { CalendarZones } from './zones';

/** Without the earlier revisions. Some producers give every event the same UID, so equals all stay. */
function latestOf(events: readonly CalendarEvent[], draft: Draft): CalendarEvent[] {
  const keyOf = ({ uid, replaces, lines }: CalendarEvent): string =>
    JSON.stringify([uid ?? lines.first, replaces && instantOf(replaces)]);
  const latest = new Map(events.toSorted((a, b) => a.sequence - b.sequence).map((event) => [keyOf(event), event]));
  return events.filter((event) => {
    const { sequence, lines } = latest.get(keyOf(event))!;
    if (event.sequence === sequence) return true;
    draft.note('left out', event.lines.first, `${titleOf(event.name)} has a later revision at line ${lines.first}.`);
    return false;
  });
}

/** An event that cannot be read goes to `onFault`, and the others are read. */
export function readAllSeries(
  calendars: readonly Component[],
  zones: CalendarZones,
  draft: Draft,
  onFault: (fault: LineError, name: string | undefined) => void,
): { runs: Run[]; singles: Single[] } {
  function orFault<T>(name: string | undefined, read: () => T): T[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      onFault(error, name);
      return [];
    }
  }
  const written = calendars.flatMap((calendar) => {
    const cancelsAll = textOf(calendar, 'METHOD')?.toUpperCase() === 'CANCEL';
    return calendar.children
      .filter(({ name }) => name === 'VEVENT')
      .flatMap((part) => orFault(textOf(part, 'SUMMARY'), () => readEvent(part, zones)))
      .map((event) => (cancelsAll ? { ...event, isCancelled: true } : event));
  });
  const events = latestOf(written, draft);
  const changes = new Map<string | undefined, CalendarEvent[]>();
  for (const { uid, replaces } of events) if (uid && !replaces) changes.set(uid, []);
  // A change whose series is not in the file is an event like any other.
  const own = events.filter((event) => !(event.replaces && changes.get(event.uid)?.push(event)));
  const series = own.flatMap((event) => {
    if (!event.isCancelled) {
      const alone = event.replaces ? { ...event, rules: [], extras: [], exceptions: [] } : event;
      return orFault(event.name, () => readSeries(alone, changes.get(event.uid) ?? [], zones.utc, draft));
    }
    draft.note('left out', event.lines.first, `${titleOf(event.name)} is cancelled.`);
    return [];
  });
  return { runs: series.flatMap(({ runs }) => runs), singles: series.flatMap(({ singles }) => singles) };
}
