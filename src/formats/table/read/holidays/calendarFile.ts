// The occurrences in a calendar as holidays, with a row for each event.
import type { System } from '../../../../engine/design/system';
import { InputError } from '../../../../engine/support/errors';
import { lastAtOrBefore } from '../../../../engine/support/sorted';
import { quote } from '../../../../engine/support/text';
import { toDay } from '../../../../engine/time/calendar';
import type { DaySpan } from '../../../../engine/time/daySet';
import { DAY, dayOf, END_DAY, justBefore, mod, type Instant, type Wall } from '../../../../engine/time/units';
import { readAllSeries } from '../../../icalendar/read/allSeries';
import { instantOf } from '../../../icalendar/read/event';
import type { Run } from '../../../icalendar/read/series';
import { CalendarZones } from '../../../icalendar/read/zones';
import { allOf, parseComponents, unescaped, type Component } from '../../../icalendar/syntax/components';
import { Draft } from '../../../reading/draft';
import { chosenRoles, layoutOf } from '../sheet/columns';
import { leftOut, readRow, type Choices, type Outcome, type Row } from '../sheet/reading';
import { columnQuestion } from './columnDoubts';
import { columnsIn } from './descriptions';
import { refuseManyHolidays, type FoundDays, type HolidayReading, type HolidayRole } from './reading';
import { yearsOf } from './spans';
import { asWorked, isMakeUp } from './workedDays';

/** What came of one event. `spans` is asked only if the filters keep it. */
interface Found {
  sources: { name?: string; spans(): DaySpan[] }[];
  fault?: string;
  note?: string;
}

/** The columns in which events are shown, where some event has them. */
const PROPERTIES: [name: string, title: string, role: HolidayRole][] = [
  ['DTSTART', 'Start', 'start'],
  ['DTEND', 'End', 'day-after'],
  ['SUMMARY', 'Summary', 'name'],
  ['RRULE', 'Rule', 'ignore'],
  ['CATEGORIES', 'Categories', 'ignore'],
  ['LOCATION', 'Location', 'ignore'],
  ['DESCRIPTION', 'Description', 'ignore'],
];
/** The roles that may be given to the columns of a calendar, other than its dates. */
const CALENDAR_ROLES = ['name', 'filter', 'ignore'] as const;

/** A time in UTC is read in the system's zone, unless it is midnight, which is how some programs write a date. */
function daysTouched(wall: Wall, { clock, length }: Pick<Run, 'clock' | 'length'>, system: System): DaySpan {
  const start = instantOf({ wall, clock });
  const end = instantOf({ wall: Math.min(wall + length.days * DAY, END_DAY * DAY), clock }) + length.time;
  const wallAt = (at: Instant): Wall => {
    const isAsWritten = clock.zone.name !== 'UTC' || mod(start, DAY) === 0 || mod(at, DAY) === 0;
    return at + (isAsWritten ? clock : system.clock).zone.stateAt(at).offset;
  };
  return { first: dayOf(wallAt(start)), last: dayOf(Math.max(wallAt(start), justBefore(wallAt(end)))) };
}

/** In the years of the design. Each has as many days as the first, whatever the clocks do. */
function spansOfRun(run: Run, system: System): DaySpan[] {
  const { rule, offsetDays, exceptDays, exceptWalls } = run;
  const { from, to } = yearsOf(system);
  const { first, last } = daysTouched(rule.from, run, system);
  const skipped = new Set(exceptDays);
  return rule.walls.days(toDay(from, 1, 1) - offsetDays, toDay(to + 1, 1, 1) - offsetDays).flatMap((day) => {
    const time = rule.walls.timesOn(day).find((one) => !exceptWalls.includes(day * DAY + one));
    if (skipped.has(day) || time === undefined) return [];
    const start = daysTouched((day + offsetDays) * DAY + time, run, system).first;
    return { first: start, last: start + last - first };
  });
}

function foundIn(calendars: readonly Component[], events: readonly Component[], system: System): Found[] {
  const firstLines = events.map(({ lines }) => lines.first);
  const found = events.map((): Found => ({ sources: [] }));
  const at = (line: number): Found => found[lastAtOrBefore(firstLines, line)];
  const draft = new Draft();
  // What there is to say about zones does not bear on whole days.
  const zones = new CalendarZones(calendars, system.clock.zone, new Draft());
  const { runs, singles } = readAllSeries(calendars, zones, draft, ({ line, message }, name) => {
    at(line).fault = `The event ${name ? `${quote(name)} ` : ''}cannot be read. ${message}`;
  });
  for (const run of runs) at(run.lines.first).sources.push({ name: run.name, spans: () => spansOfRun(run, system) });
  for (const { name, lines, start, length } of singles)
    at(lines.first).sources.push({ name, spans: () => [daysTouched(start.wall, { ...start, length }, system)] });
  for (const { line, message } of draft.notes) at(line!).note = message;
  return found;
}

function textIn(event: Component, name: string): string {
  return allOf(event, name)
    .map(({ value }) => unescaped(value))
    .join(', ');
}

export function isCalendar(text: string): boolean {
  return /^[ \t]*BEGIN:[ \t]*V(CALENDAR|EVENT)/im.test(text);
}

export function readCalendarHolidays(text: string, system: System, choices: Choices): HolidayReading {
  const { calendars } = parseComponents(text);
  const events = calendars.flatMap(({ children }) => children).filter(({ name }) => name === 'VEVENT');
  const found = events.length > 0 ? foundIn(calendars, events, system) : [];
  const shown = PROPERTIES.filter(([name]) => events.some((event) => allOf(event, name).length > 0));
  const derived = columnsIn(
    events.map((event) => textIn(event, 'DESCRIPTION')),
    calendars.map((one) => textIn(one, 'X-WR-CALNAME')).join(),
  );
  const titles = [...shown.map(([, title]) => title), ...derived.map(([title]) => title)];
  const all = events.map((event, index): Row => {
    const own = shown.map(([name]) =>
      textIn(event, name)
        .replace(name === 'DESCRIPTION' ? /\s*\n.*/s : /\n/g, ' ')
        .trim(),
    );
    return { line: event.lines.first, cells: [...own, ...derived.map(([, cells]) => cells[index])] };
  });
  const chosen = chosenRoles(choices, titles, CALENDAR_ROLES);
  const isFixed = shown.map(([name]) => /^(DT|RRULE)/.test(name));
  const roles = titles.map((_, index) => (!isFixed[index] && chosen[index]) || (shown[index]?.[2] ?? 'ignore'));
  const { columns, whyFiltered } = layoutOf(titles, roles, all, choices);
  // The description is asked about by its parts, and what is chosen for the whole holds for them.
  const described = titles.indexOf('Description');
  const isAsked = (index: number): boolean =>
    index > described && described >= 0
      ? !chosen[described]
      : index !== described || derived[0]?.[0] !== 'Description kind';
  const open = [...roles.keys()].filter(
    (index) => roles[index] === 'ignore' && !chosen[index] && !isFixed[index] && isAsked(index),
  );
  const kept = all.filter((row, index) => found[index].sources.length > 0 && !whyFiltered(row));
  const questions = [columnQuestion({ titles, roles, rows: kept, isCalendar: true }, open) ?? []].flat();
  let count = 0;

  function read(row: Row, { sources, fault, note }: Found, event: Component): Outcome<FoundDays> {
    const filtered = whyFiltered(row);
    if (filtered) return leftOut(filtered);
    if (fault) throw new InputError(fault);
    if (/^cancelled$/i.test(textIn(event, 'STATUS'))) return leftOut('Cancelled.');
    // A moved occurrence may leave its name to its series.
    const cells = row.cells.map((cell, index) => cell || (titles[index] === 'Summary' && sources[0]?.name));
    const name = cells.filter((cell, index) => cell && roles[index] === 'name').join(', ');
    const results = sources
      .flatMap((source) => source.spans())
      .filter(({ first, last }) => last >= 0 && first < END_DAY)
      .map(({ first, last }) => ({
        first: Math.max(0, first),
        last: Math.min(last, END_DAY - 1),
        ...(name && { name }),
      }));
    refuseManyHolidays((count += results.length));
    if (results.length === 0) return leftOut(note ?? "Does not fall in the design's years.");
    const isWorked = isMakeUp(
      results[0],
      row.cells.filter((_, index) => /^(Categories|Description kind)$/.test(titles[index])),
      system,
      choices,
    );
    return isWorked ? asWorked(results, system) : { status: 'read', results, message: note };
  }

  const rows = all.map((row, index) => readRow(row, questions, () => read(row, found[index], events[index])));
  const offered = columns.map((column, index) => ({ ...column, offered: isFixed[index] ? [] : CALENDAR_ROLES }));
  return { columns: offered, rows, questions, notes: [] };
}
