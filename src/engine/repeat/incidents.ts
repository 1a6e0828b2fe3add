import { sortedSet } from '../support/sorted';
import type { ClockChange } from '../time/clock';
import { DAY, dayOf, END_DAY, justBefore, type Day, type Instant, type Micros, type Wall } from '../time/units';
import type { Resolution } from '../time/zone';
import { elapsedTriggers } from './elapsedTriggers';
import { nightOf, openingsNear } from './ends';
import { firstLandingFrom, landingOf } from './move';
import { repeatCount } from './repeatInDay';
import { usualTime } from './repetition';
import type { Schedule } from './schedule';
import { hasWall, isDateDropped, isOtherDate, skippedBy } from './skipped';
import { chooseOne } from './strategy';
import { wallsBetween, type ShortMonth } from './wall/wallRule';
import { isAltered, type Opening } from './windowEnd';

export interface Occurrence {
  /** The wall time that was asked for. */
  wall: Wall;
  /** Where the occurrence is shown: its first trigger, or where it would have been. */
  at: Instant;
  fired: readonly Instant[];
}

export interface ClockIncident extends Occurrence {
  kind: 'gap' | 'overlap';
  resolution: Exclude<Resolution, { kind: 'one' }>;
  /** Set if the strategy put a trigger before the schedule's first or after its end, where it is lost. */
  lost?: { at: Instant; isEarly: boolean };
  isExtra?: boolean;
}

export interface DroppedIncident extends Occurrence {
  kind: 'holiday' | 'exception';
  /** The date that the rule gave, before any shift. */
  day: Day;
  /** Set if several triggers of that day were dropped: the last of them. */
  last?: Instant;
}

export interface ShortMonthIncident extends Occurrence, ShortMonth {
  kind: 'month-end';
  /** The day that fires instead, once it is shifted and rolled. */
  landing?: Day;
}

/** Room for the largest offset and the largest jump, when going from instants to dates. */
const MARGIN = 2 * DAY;

/** The first and, if it has several, the last time of one of the rule's dates. Repeats may take that past midnight. */
export function endsOfDate({ stages, steps: { repeat } }: Schedule, date: Day): Micros[] {
  const times = stages!.given.timesOn(date);
  const last = repeat ? times[0] + repeatCount(repeat, times[0]) * repeat.every : times.at(-1)!;
  return last > times[0] ? [times[0], last] : [last];
}

function clockIncident(wall: Wall, resolution: Resolution, fired: readonly Instant[]): ClockIncident[] {
  if (resolution.kind === 'one') return [];
  const at = fired[0] ?? (resolution.kind === 'gap' ? resolution.transition : resolution.first);
  return [{ kind: resolution.kind, wall, resolution, fired, at }];
}

/** Whether a wall time at a change would fire before the schedule's end if the clock ran on. */
function isBeforeEnd({ clock, life, endsBefore, endWall }: Schedule, wall: Wall, change: Instant): boolean {
  if (life.to === endsBefore && endWall !== undefined) return wall < endWall;
  return wall - clock.stateAt(justBefore(change)).offset < clock.scale.toUnix(life.to);
}

/** The windows that hold a change or whose length it alters, the most altered first. */
export function openingsMeeting({ sources, extraOpenings }: Schedule, change: ClockChange): Opening[] {
  const night = nightOf(change);
  const harm = (one: Opening): number => (isAltered(one) ? 2 - Number(one.end > one.at) : 0);
  return [...openingsNear(sources, change), ...extraOpenings]
    .filter(({ at, end }) => at < night.to && end >= night.from)
    .filter((one) => isAltered(one) || (one.at < change.at && one.end > change.at))
    .sort((a, b) => harm(b) - harm(a) || b.at - a.at);
}

/** The triggers in a range whose windows end as they open, because the clock jumps over them. */
export function emptyWindows(schedule: Schedule, from: Instant, to: Instant): Instant[] {
  if (schedule.end.offTime === undefined && schedule.extras.length === 0) return [];
  const gaps = schedule.clock.changes(from - MARGIN, to + MARGIN).filter(({ shift }) => shift > 0);
  const starts = gaps.flatMap((gap) => openingsMeeting(schedule, gap).map(({ at }) => at));
  return sortedSet(starts.filter((at) => at >= from && at < to && schedule.openUntil(at) <= at));
}

/** The occurrences that fall into a gap or an overlap, in order. An overlap counts if either reading is in the range. */
export function* clockIncidents(schedule: Schedule, from: Instant, to: Instant): Generator<ClockIncident> {
  const { clock, keptRule, trigger, life, anchor } = schedule;
  const singles = schedule.extras.flatMap(({ wall, resolution }) =>
    clockIncident(wall, resolution, schedule.fireExtra(resolution)).map((one): ClockIncident => ({
      ...one,
      isExtra: true,
    })),
  );
  const isFirstSkipped = (): boolean =>
    schedule.steps.exceptTriggers.some(
      (moment) => moment.wall <= trigger.wall + DAY && skippedBy(schedule, moment) === anchor,
    );
  if (!keptRule && anchor < life.to && !isDateDropped(schedule, clock.dayAt(anchor)) && !isFirstSkipped()) {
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
      const fired = schedule.sources.fire(wall);
      const isEnded = chooseOne(resolution, schedule.strategy) >= life.to && !isBeforeEnd(schedule, wall, at);
      if (isEnded) continue;
      const lost = schedule.fire(resolution).find((one) => !fired.includes(one));
      for (const incident of clockIncident(wall, resolution, fired).filter(isShown))
        yield lost === undefined ? incident : { ...incident, lost: { at: lost, isEarly: lost < life.from } };
    }
    yield* singles.filter((single) => single.resolution.transition === at && isShown(single));
  }
}

/** The dates `[from, to)` whose occurrences are shifted or rolled into these days. */
function datesFor({ steps: { move } }: Schedule, from: Day, to: Day): [Day, Day] {
  if (!move) return [from, to];
  const [first, end] = [from, to].map((day) => Math.max(0, Math.min(END_DAY, firstLandingFrom(move, day))));
  return [Math.min(from - move.offsetDays, first - 4), Math.max(to - move.offsetDays, end)];
}

export function shortMonthIncidents(schedule: Schedule, from: Instant, to: Instant): ShortMonthIncident[] {
  const { trigger, strategy, life, stages, steps } = schedule;
  const { move, season } = steps;
  const time = usualTime(schedule.pattern, trigger.wall);
  const months = stages?.given.shortMonths?.(...datesFor(schedule, dayOf(from - 3 * MARGIN), dayOf(to + MARGIN))) ?? [];
  return months
    .filter(({ instead, lastDay }) =>
      instead === undefined ? season?.has(lastDay) !== false : !isDateDropped(schedule, instead),
    )
    .flatMap((month): ShortMonthIncident[] => {
      const landing = move && month.instead !== undefined ? landingOf(move, month.instead) : month.instead;
      const wall = (landing ?? month.lastDay + (move?.offsetDays ?? 0)) * DAY + time;
      if (landing !== undefined && !(Number.isFinite(landing) && hasWall(stages!.kept, wall))) return [];
      const resolution = schedule.resolve(wall);
      const fired = landing === undefined ? [] : schedule.fire(resolution);
      return [{ ...month, kind: 'month-end', landing, wall, fired, at: chooseOne(resolution, strategy) }];
    })
    .filter(({ at }) => at >= from && at < Math.min(to, life.to));
}

/** The first and the last trigger that a date would have had: shifted, but not rolled. */
function wouldHaveFired(schedule: Schedule, day: Day): Instant[] {
  const { clock, pattern, stages, steps, anchor, life, strategy } = schedule;
  if (isOtherDate(schedule, day)) return [];
  const midnight = (day + (steps.move?.offsetDays ?? 0)) * DAY;
  const times = stages?.given.days(day, day + 1).length ? endsOfDate(schedule, day) : [];
  const instants = times.map((time) => chooseOne(schedule.resolve(midnight + time), strategy));
  const thatDay = { from: Math.max(anchor, clock.startOfDay(day)), to: Math.min(life.to, clock.startOfDay(day + 1)) };
  for (const interval of pattern.intervals) {
    const series = elapsedTriggers({ anchor, interval, life: thatDay, clock, droppedDays: [] });
    instants.push(series.next(thatDay.from), series.previous(thatDay.to));
  }
  return instants.filter((at) => at >= life.from && at < life.to).sort((a, b) => a - b);
}

/** One incident for each day on which a holiday or an exception drops triggers. Exceptions come first. */
export function* droppedIncidents(schedule: Schedule, from: Instant, to: Instant): Generator<DroppedIncident> {
  const { clock, exceptions, holidays, steps } = schedule;
  const offset = steps.move?.offsetDays ?? 0;
  // Repeats may run on from the day before.
  const firstDay = clock.dayAt(from) - offset - (steps.repeat ? 1 : 0);
  for (const [kind, days] of [['exception', exceptions] as const, ['holiday', holidays] as const]) {
    for (const [first, end] of days?.runs(firstDay, clock.dayAt(to) + 1 - offset) ?? []) {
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
