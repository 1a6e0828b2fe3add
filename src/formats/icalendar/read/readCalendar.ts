import { compile } from '../../../engine/model/compile';
import type { Model } from '../../../engine/model/model';
import { DesignError, refuse } from '../../../engine/support/errors';
import { toDate, toDay } from '../../../engine/time/calendar';
import { Draft } from '../../reading/draft';
import type { Reading, ReadOptions } from '../../reading/reading';
import { parseComponents, textOf } from '../syntax/components';
import { readAllSeries } from './allSeries';
import { addBlocks } from './blocks';
import { titleOf } from './event';
import { noteLeftOut } from './leftOut';
import { CalendarZones } from './zones';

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
  const { runs, singles } = readAllSeries(calendars, zones, draft, ({ line, message }, title) =>
    draft.note('left out', line, `${titleOf(title)} cannot be read. ${message}`),
  );
  const home = zones.homeClock();
  addBlocks(runs, singles, home, draft);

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
