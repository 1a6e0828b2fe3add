import { DAY, dayOf, type Day, type Instant, type Wall } from '../time/units';
import type { Resolution } from '../time/zone';
import { elapsedTriggers } from './elapsedTriggers';
import type { Schedule } from './schedule';
import { chooseOne } from './strategy';
import { wallsBetween, type ShortMonth } from './wall/wallRule';

interface Occurrence {
  /** The wall time that was asked for. */
  wall: Wall;
  /** Where the occurrence is shown: its first trigger, or where it would have been. */
  at: Instant;
  fired: readonly Instant[];
}

export interface ClockIncident extends Occurrence {
  kind: 'gap' | 'overlap';
  resolution: Exclude<Resolution, { kind: 'one' }>;
}

export interface DroppedIncident extends Occurrence {
  kind: 'holiday' | 'exception';
  day: Day;
  /** Set if several triggers of that day were dropped: the last of them. */
  last?: Instant;
}

export interface ShortMonthIncident extends Occurrence, ShortMonth {
  kind: 'month-end';
}

/** An occurrence that did not simply fire at its wall time. */
export type Incident = ClockIncident | DroppedIncident | ShortMonthIncident;

/** Room for the largest offset and the largest jump, when going from instants to dates. */
const MARGIN = 2 * DAY;

function isDropped({ holidays, exceptions }: Schedule, day: Day): boolean {
  return holidays?.has(day) === true || exceptions?.has(day) === true;
}

function clockIncident(wall: Wall, resolution: Resolution, fired: Instant[]): ClockIncident[] {
  if (resolution.kind === 'one') return [];
  const at = fired[0] ?? (resolution.kind === 'gap' ? resolution.transition : resolution.first);
  return [{ kind: resolution.kind, wall, resolution, fired, at }];
}

/** The occurrences that fall into a gap or an overlap, in order. An overlap counts if either reading is in the range. */
export function* clockIncidents(schedule: Schedule, from: Instant, to: Instant): Generator<ClockIncident> {
  const { clock, keptRule, trigger, life, anchor } = schedule;
  const singles = schedule.extras.flatMap(({ wall, resolution }) =>
    clockIncident(wall, resolution, schedule.fireExtra(resolution)),
  );
  if (!keptRule && anchor < life.to && !isDropped(schedule, clock.dayAt(anchor))) {
    singles.push(...clockIncident(trigger.wall, trigger.resolution, schedule.autocorrect ? [anchor] : []));
  }
  const inRange = (at: Instant): boolean => at >= from && at < to;
  const isShown = ({ at, resolution }: ClockIncident): boolean =>
    resolution.kind === 'overlap' ? inRange(resolution.first) || inRange(resolution.second) : inRange(at);

  for (const { at, wallBefore, wallAfter } of clock.changes(from - MARGIN, to + MARGIN)) {
    const walls = keptRule
      ? wallsBetween(keptRule, Math.min(wallBefore, wallAfter), Math.max(wallBefore, wallAfter))
      : [];
    for (const wall of walls) {
      const resolution = schedule.resolve(wall);
      if (chooseOne(resolution, schedule.strategy) >= life.to) continue;
      yield* clockIncident(wall, resolution, schedule.fire(resolution)).filter(isShown);
    }
    yield* singles.filter((single) => single.resolution.transition === at && isShown(single));
  }
}

export function shortMonthIncidents(schedule: Schedule, from: Instant, to: Instant): ShortMonthIncident[] {
  const { trigger, strategy, life, pattern } = schedule;
  const time = trigger.wall - dayOf(trigger.wall) * DAY;
  const months = pattern.wall?.shortMonths?.(dayOf(from - 3 * MARGIN), dayOf(to + MARGIN)) ?? [];
  return months
    .filter(({ instead }) => instead === undefined || !isDropped(schedule, instead))
    .map((month): ShortMonthIncident => {
      const wall = (month.instead ?? month.lastDay) * DAY + time;
      const resolution = schedule.resolve(wall);
      const fired = month.instead === undefined ? [] : schedule.fire(resolution);
      return { ...month, kind: 'month-end', wall, fired, at: chooseOne(resolution, strategy) };
    })
    .filter(({ at }) => at >= from && at < Math.min(to, life.to));
}

/** The first and the last trigger that a day would have had. */
function wouldHaveFired(schedule: Schedule, day: Day): Instant[] {
  const { clock, pattern, anchor, life, strategy } = schedule;
  const instants: Instant[] = [];
  if (pattern.wall?.days(day, day + 1).length) {
    const times = pattern.wall.timesOn(day);
    for (const time of [times[0], times.at(-1)!])
      instants.push(chooseOne(schedule.resolve(day * DAY + time), strategy));
  }
  const thatDay = { from: Math.max(anchor, clock.startOfDay(day)), to: Math.min(life.to, clock.startOfDay(day + 1)) };
  for (const interval of pattern.intervals) {
    const series = elapsedTriggers({ anchor, interval, life: thatDay, clock, droppedDays: [] });
    instants.push(series.next(thatDay.from), series.previous(thatDay.to));
  }
  return instants.filter((at) => at >= life.from && at < life.to).sort((a, b) => a - b);
}

/** One incident for each day on which a holiday or an exception drops triggers. Exceptions come first. */
export function* droppedIncidents(schedule: Schedule, from: Instant, to: Instant): Generator<DroppedIncident> {
  const { clock, exceptions, holidays } = schedule;
  for (const [kind, days] of [['exception', exceptions] as const, ['holiday', holidays] as const]) {
    for (const [first, end] of days?.runs(clock.dayAt(from), clock.dayAt(to) + 1) ?? []) {
      for (let day = first; day < end; day++) {
        if (kind === 'holiday' && exceptions?.has(day)) continue;
        const instants = wouldHaveFired(schedule, day);
        const [at, last] = [instants[0], instants.at(-1)!];
        if (!(at < to && last >= from) || (at === last && schedule.triggers.next(at) === at)) continue;
        yield { kind, day, at, wall: clock.wallAt(at), fired: [], last: last > at ? last : undefined };
      }
    }
  }
}
