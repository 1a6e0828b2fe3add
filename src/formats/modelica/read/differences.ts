// Where the library would not give what the design does. See docs/differences.md.
import { isSchedule } from '../../../engine/model/eras';
import type { Model } from '../../../engine/model/model';
import { attempt } from '../../../engine/support/attempt';
import { toDay } from '../../../engine/time/calendar';
import type { Clock } from '../../../engine/time/clock';
import { readInstant } from '../../../engine/time/moment';
import { DAY, type Range } from '../../../engine/time/units';
import { dayInWords } from '../../../engine/words/time';
import type { Draft } from '../../reading/draft';
import { libraryDifferences } from '../library/librarySchedule';
import { agree, zoneRecord } from '../library/zoneRecord';

/** The library's zones are the rules of about this year. */
const LIBRARY_YEAR = { from: toDay(2025, 1, 1) * DAY, to: toDay(2026, 1, 1) * DAY };
/** Schedules are compared a day at a time, so they share this many. */
const MOST_DAYS = 400_000;

export function noteDifferences(model: Model, range: Range, lines: ReadonlyMap<string, number>, draft: Draft): void {
  const { system } = model;
  const blocks = model.blocks.filter(({ id }) => lines.has(id));
  const clocks = new Map(
    [system, ...blocks].flatMap(({ clock }) => (clock ? [[clock.zone.name, clock] as const] : [])),
  );
  for (const [name, clock] of clocks) {
    if (!/^\w+\//.test(name) || agree(clock, zoneRecord(clock, LIBRARY_YEAR).clock, range.from, range.to)) continue;
    const message = `The library has one rule for all years, which ${name} does not follow in this range. The design uses the zone's real clock changes.`;
    draft.note('note', undefined, message);
  }
  for (const block of blocks) {
    if (!isSchedule(block)) continue;
    const { schedule, settings, id } = block;
    const to = Math.min(range.to, schedule.anchor + Math.ceil(MOST_DAYS / blocks.length) * DAY);
    const note = (message: string): void => draft.note('note', lines.get(id), message);
    const causes = libraryDifferences(schedule, settings.repetition, { from: range.from, to, system });
    for (const cause of causes) note(`The library would run ${id} differently: ${cause}.`);
    if (causes.length === 0 && to < range.to && schedule.pattern.wall)
      note(`${id} was compared with the library only up to ${dayInWords(schedule.clock.dayAt(to))}.`);
  }
}

function sameNames(a: Clock, b: Clock, { from, to }: Range): boolean {
  return a.changes(from, to).every(({ at, before, after }) => {
    return (
      b.stateAt(at).abbreviation === after.abbreviation && b.stateAt(at - DAY).abbreviation === before.abbreviation
    );
  });
}

/** Our export writes a zone as a rule, and its name as the description. The name serves if it changes no time. */
export function zoneNamedIn(description: string, { system, blocks }: Model, range: Range): string | undefined {
  const named = /^(UTC|\w+\/[\w/+-]+)$/.test(description) && attempt(() => system.clockFor(description));
  if (!named || /^\w+[./]/.test(system.clock.zone.name)) return undefined;
  const triggers = blocks.flatMap((block) =>
    block.type === 'timer'
      ? readInstant(block.settings.triggerDateTime, block.clock!)
      : (block.schedules?.[0].anchor ?? []),
  );
  const instants = [range.from, range.to, system.span.from, ...triggers];
  // A day more, so that no date-time lies in an overlap that only one of the two has.
  const all = { from: Math.min(...instants) - DAY, to: Math.max(...instants) + DAY };
  return agree(named, system.clock, all.from, all.to) && sameNames(named, system.clock, all) ? description : undefined;
}
