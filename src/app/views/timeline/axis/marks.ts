// What the calendar and the clocks put behind the lanes.
import type { System } from '../../../../engine/design/system';
import { weekdayOf } from '../../../../engine/time/calendar';
import type { Clock, ClockChange } from '../../../../engine/time/clock';
import type { DaySet } from '../../../../engine/time/daySet';
import { DAY, SECOND, type Day, type Instant, type Range } from '../../../../engine/time/units';
import { MAKE_UP_DAY } from '../../../../engine/words/makeUpDay';
import type { Scale } from '../plot/scale';

export interface MarkedChange extends ClockChange {
  clock: Clock;
}

/** Below these, a kind of mark would be a grey wash. */
const FEWEST_PIXELS_PER_DAY = { weekends: 2, holidays: 0.5, changes: 0.05 };

function showsAtZoom(kind: keyof typeof FEWEST_PIXELS_PER_DAY, scale: Scale): boolean {
  return DAY * scale.zoom >= FEWEST_PIXELS_PER_DAY[kind];
}

function daysInView({ clock }: System, { from, to }: Range): [Day, Day] {
  return [clock.dayAt(from), clock.dayAt(to) + 1];
}

function instantsOf({ clock }: System, first: Day, end: Day): Range {
  return { from: clock.startOfDay(first), to: clock.startOfDay(end) };
}

/** The runs of weekend days that are not worked. Holidays have a shade of their own. */
export function weekendsIn(system: System, scale: Scale): Range[] {
  if (!showsAtZoom('weekends', scale)) return [];
  const [first, end] = daysInView(system, scale);
  const isFree = (day: Day): boolean =>
    day < end && !system.workdays.includes(weekdayOf(day)) && !system.calendar.isWorkday(day);
  const runs: Range[] = [];
  for (let day = first; day < end; day++) {
    const start = day;
    while (isFree(day)) day++;
    if (day > start) runs.push(instantsOf(system, start, day));
  }
  return runs;
}

export function holidayRunsIn(system: System, scale: Scale): Range[] {
  if (!showsAtZoom('holidays', scale)) return [];
  return [...system.holidays.runs(...daysInView(system, scale))].map(([first, end]) => instantsOf(system, first, end));
}

export type NamedRange = Range & { name: string };

function namedSpansIn(system: System, { spans }: DaySet, unnamed: string, scale: Scale): NamedRange[] {
  if (!showsAtZoom('weekends', scale)) return [];
  const [first, end] = daysInView(system, scale);
  return spans
    .filter((span) => span.first < end && span.last >= first)
    .map((span) => ({ ...instantsOf(system, span.first, span.last + 1), name: span.name || unnamed }))
    .filter(({ from, to }) => to > scale.from && from < scale.to);
}

export function namedHolidaysIn(system: System, scale: Scale): NamedRange[] {
  return namedSpansIn(system, system.holidays, 'Holiday', scale);
}

/** Without those that holidays overrule. */
export function makeUpDaysIn(system: System, scale: Scale): NamedRange[] {
  const { calendar, clock } = system;
  return namedSpansIn(system, calendar.extraWorkdays, MAKE_UP_DAY, scale).filter(
    ({ from, to }) => calendar.onOrAfter(clock.dayAt(from)) < clock.dayAt(to),
  );
}

export function leapSecondsIn({ clock }: System, scale: Scale): Instant[] {
  if (!showsAtZoom('holidays', scale)) return [];
  return clock.scale.leapSeconds.filter((at) => at + SECOND > scale.from && at < scale.to);
}

/** The instants whose wall times come twice. A gap has no length. */
export function repeatedBy({ at, shift }: ClockChange): Range {
  return shift < 0 ? { from: at + shift, to: at - shift } : { from: at, to: at };
}

/** The changes that touch the view. Of several at one instant, the earliest clock's stands for all. */
export function changesIn(clocks: readonly Clock[], scale: Scale): MarkedChange[] {
  if (!showsAtZoom('changes', scale)) return [];
  const byInstant = new Map<number, MarkedChange>();
  for (const clock of clocks) {
    for (const change of clock.changes(scale.from - DAY, scale.to + DAY)) {
      const { from, to } = repeatedBy(change);
      if (to >= scale.from && from < scale.to && !byInstant.has(change.at))
        byInstant.set(change.at, { ...change, clock });
    }
  }
  return [...byInstant.values()];
}
