import type { OverriddenDays } from '../../blocks/rotaOverrides';
import { NO_WORK } from '../../blocks/rotaShifts';
import type { ModelBlock } from '../../model/model';
import { namedSpans } from '../../signals/dayPlan';
import type { Day, Range } from '../../time/units';
import type { Ghost } from './ghosts';

const isLeave = ({ first, last, name }: OverriddenDays): boolean => last > first || name !== undefined;

/** What overrides take from a crew in a range: leave as its whole days, and a plain day off as the shift that is lost. */
export function daysOffOf({ clock, crewPlans }: ModelBlock, port: string, range: Range): Ghost[] {
  const crew = crewPlans?.get(port);
  if (!crew || !clock) return [];
  const [firstDay, lastDay] = [clock.dayAt(range.from) - 2, clock.dayAt(range.to)];
  const free = crew.overridden.filter(({ first, last, work }) => !work.length && last >= firstDay && first <= lastDay);
  if (free.length === 0) return [];
  const leave = free.filter(isLeave).map(({ first, last, name, index }): Ghost => ({
    kind: 'override',
    reason: name ?? 'days off',
    outlines: [{ from: clock.startOfDay(first), to: clock.startOfDay(last + 1) }],
    fired: [],
    day: first,
    leave: index,
  }));
  const plain = new Set(free.flatMap((days) => (isLeave(days) ? [] : days.first)));
  const lost = { ...crew.usual, spansOn: (day: Day) => (plain.has(day) ? crew.usual.spansOn(day) : NO_WORK) };
  const shifts = (plain.size > 0 ? namedSpans(clock, lost, range) : []).map(({ from, to, day }): Ghost => ({
    kind: 'override',
    reason: 'day off',
    outlines: [{ from, to }],
    fired: [],
    day,
  }));
  return [...leave, ...shifts];
}
