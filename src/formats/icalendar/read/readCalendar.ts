import { compile } from '../../../engine/model/compile';
import type { Model } from '../../../engine/model/model';
import { DesignError, refuse } from '../../../engine/support/errors';
import { toDate, toDay } from '../../../engine/time/calendar';
import type { Clock } from '../../../engine/time/clock';
import { Draft } from '../../reading/draft';
import type { Reading, ReadOptions } from '../../reading/reading';
import { parseComponents, textOf, type Component } from '../syntax/components';
import { addBlocks } from './blocks';
import { instantOf, LineError, readEvent, titleOf, type CalendarEvent } from './event';
import { noteLeftOut } from './leftOut';
import { readSeries } from './series';
import { CalendarZones } from './zones';

/** What `read` gives, or nothing after a note on the event's fault. */
function orLeftOut<T>(name: string | undefined, draft: Draft, read: () => T): T[] {
  try {
    return [read()];
  } catch (error) {
    if (!(error instanceof LineError)) throw error;
    draft.note('left out', error.line, `${titleOf(name)} cannot be read. ${error.message}`);
    return [];
  }
}

function readEvents(calendars: readonly Component[], zones: CalendarZones, draft: Draft): CalendarEvent[] {
  return calendars.flatMap((calendar) => {
    const cancelsAll = textOf(calendar, 'METHOD')?.toUpperCase() === 'CANCEL';
    return calendar.children
      .filter(({ name }) => name === 'VEVENT')
      .flatMap((part) => orLeftOut(textOf(part, 'SUMMARY'), draft, () => readEvent(part, zones)))
      .map((event) => (cancelsAll ? { ...event, isCancelled: true } : event));
  });
}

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

function addEvents(events: readonly CalendarEvent[], zones: CalendarZones, draft: Draft): Clock {
  const changes = new Map<string | undefined, CalendarEvent[]>();
  for (const { uid, replaces } of events) if (uid && !replaces) changes.set(uid, []);
  // A change whose series is not in the file is an event like any other.
  const own = events.filter((event) => !(event.replaces && changes.get(event.uid)?.push(event)));
  const series = own.flatMap((event) => {
    if (!event.isCancelled) {
      const alone = event.replaces ? { ...event, rules: [], extras: [], exceptions: [] } : event;
      return orLeftOut(event.name, draft, () => readSeries(alone, changes.get(event.uid) ?? [], zones.utc, draft));
    }
    draft.note('left out', event.lines.first, `${titleOf(event.name)} is cancelled.`);
    return [];
  });
  const home = zones.homeClock();
  addBlocks(
    series.flatMap(({ runs }) => runs),
    series.flatMap(({ singles }) => singles),
    home,
    draft,
  );
  return home;
}

/** The nearest year with an event, if the given one has none: the next, or else the last. */
function busierYear({ blocks, system: { clock } }: Model, year: number): number | undefined {
  const from = clock.startOfDay(toDay(year, 1, 1));
  const triggers = blocks.flatMap(({ schedule }) => schedule?.triggers ?? []);
  const next = Math.min(...triggers.map((one) => one.next(from)));
  const nearest = next < Infinity ? next : Math.max(...triggers.map((one) => one.previous(from)));
  const found = Number.isFinite(nearest) ? toDate(clock.dayAt(nearest)).year : year;
  return found === year ? undefined : found;
}

/** The events of an iCalendar file as schedules. */
export function readCalendar(text: string, options: ReadOptions): Reading {
  const draft = new Draft();
  const parsed = parseComponents(text);
  const { calendars } = parsed;
  if (calendars.length === 0) refuse('line 1', 'This is not a calendar: it has no line BEGIN:VCALENDAR.');
  noteLeftOut(parsed, draft);
  const zones = new CalendarZones(calendars, options.timezone, draft);
  const home = addEvents(latestOf(readEvents(calendars, zones, draft), draft), zones, draft);

  const name =
    textOf(calendars[0], 'X-WR-CALNAME') ?? textOf(calendars[0], 'NAME') ?? options.fileName?.replace(/\.\w+$/, '');
  const system = { timezone: home.zone.name, ...(zones.own.size > 0 && { zones: Object.fromEntries(zones.own) }) };
  const newYear = (year: number): string => home.text(home.startOfDay(toDay(year, 1, 1)));
  const trial = draft.finish(name, { startDateTime: options.start ?? newYear(options.thisYear), ...system });
  if (draft.blocks.length === 0) {
    const causes = trial.notes.filter(({ kind }) => kind === 'left out');
    const problems = causes.map(({ line, message }) => ({ path: `line ${line}`, message }));
    throw new DesignError([{ path: 'line 1', message: 'The calendar has no events that can be opened.' }, ...problems]);
  }
  const model = compile(trial.design);
  for (const { block, key, message } of model.problems)
    refuse(key === 'startDateTime' ? 'start' : `line ${trial.sources.get(block ?? '')?.first ?? 1}`, message);

  const year = options.start === undefined ? busierYear(model, options.thisYear) : undefined;
  if (year === undefined) return draft.finish(name, { startDateTime: draft.startFrom(options), ...system });
  draft.note('note', undefined, `No event is in ${options.thisYear}, so the design starts on 1 January ${year}.`);
  return draft.finish(name, { startDateTime: newYear(year), ...system });
}
