import type { Fix } from '../design/finding';
import { clockIncidents } from '../repeat/incidents';
import { spend } from '../signals/work';
import { COST } from '../support/budgets';
import { sortedSet } from '../support/sorted';
import { DAY, justAfter, type Instant, type Micros } from '../time/units';
import { dayInWords, durationInWords, timeInWords } from '../words/time';
import { setting, type ScheduleCheck, type Subject } from './subject';

interface Shift {
  /** The first trigger that has moved. */
  at: Instant;
  by: Micros;
  cause: 'elapsed' | 'zone';
}

function shiftAcross({ schedule, system }: Subject, change: Instant): Shift | undefined {
  spend(COST.clockShift);
  const { clock, triggers, pattern, keptRule } = schedule;
  const before = triggers.previous(change);
  let at = triggers.next(change);
  // A trigger that a gap has moved is not at the series' new time yet.
  if (
    keptRule?.perDay === 1 &&
    at < Infinity &&
    [...clockIncidents(schedule, at, justAfter(at))].some(({ kind }) => kind === 'gap')
  ) {
    at = triggers.next(justAfter(at));
  }
  if (!Number.isFinite(before) || !Number.isFinite(at)) return undefined;
  const onSystem = system.clock.stateAt(at).offset - system.clock.stateAt(before).offset;
  // An hourly series is on the same minutes after an hour's change, so it has not moved.
  if (pattern.intervals.some((interval) => onSystem % interval !== 0)) return { at, by: onSystem, cause: 'elapsed' };
  const by = onSystem - (clock.stateAt(at).offset - clock.stateAt(before).offset);
  return keptRule && by !== 0 ? { at, by, cause: 'zone' } : undefined;
}

function fixesFor({ schedule: { pattern, anchor }, system }: Subject, { cause }: Shift): Fix[] {
  const onSystemClock = { triggerTimezone: undefined, triggerDateTime: system.clock.text(anchor) };
  if (cause === 'zone') return [{ ...setting("Follow the system's clock", onSystemClock), isRare: true }];
  const count = pattern.intervals[0] / DAY;
  if (pattern.wall || pattern.intervals.length > 1 || !Number.isInteger(count)) return [];
  const repetition = count === 1 ? 'daily' : count === 7 ? 'weekly' : { every: [{ unit: 'day', count }] };
  return [setting('Repeat by the wall clock', { ...onSystemClock, repetition })];
}

export const clockShifts: ScheduleCheck = (subject) => {
  const { schedule, system, from, to, wording } = subject;
  if (schedule.clock.zone === system.clock.zone && schedule.pattern.intervals.length === 0) return [];
  const changes = [system.clock, schedule.clock].flatMap((clock) => clock.changes(from, to).map((change) => change.at));
  const shifts = sortedSet(changes).flatMap((change) => shiftAcross(subject, change) ?? []);
  if (shifts.length === 0) return [];
  const [first] = shifts;
  const wall = system.clock.wallAt(first.at);
  const cause = first.cause === 'elapsed' ? 'It counts elapsed time' : `It follows ${schedule.clock.zone.name}`;
  const way = `${durationInWords(Math.abs(first.by))} ${first.by > 0 ? 'later' : 'earlier'}`;
  return [
    {
      code: 'clock-shift',
      severity: 'info',
      at: first.at,
      count: new Set(shifts.map((shift) => shift.at)).size,
      title: `From ${dayInWords(system.clock.dayAt(first.at), wording)} it starts ${way} on the system's clock`,
      detail: `${cause}, so ${timeInWords(wall - first.by, wording)} becomes ${timeInWords(wall, wording)}.`,
      fixes: fixesFor(subject, first),
    },
  ];
};
