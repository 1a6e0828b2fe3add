// The occurrences that were shifted, rolled or skipped one by one.
import { spend } from '../signals/work';
import { COST } from '../support/budgets';
import { DAY, dayOf, END_DAY, type Day, type Instant } from '../time/units';
import { endsOfDate, type Occurrence } from './incidents';
import { datesLandingIn, landingOf, type Move } from './move';
import type { Schedule } from './schedule';
import { hasWall, skippedBy } from './skipped';
import { chooseOne } from './strategy';

/** It is shown where it came from. Of a date's several triggers, `fired` has the first and the last. */
export interface MovedIncident extends Occurrence {
  kind: 'offset' | 'roll';
  /** The day that it went to; infinite if there was no workday to roll to. */
  landing: Day;
  /** Set if the date has several triggers: where the last came from. */
  last?: Instant;
}

export interface SkippedIncident extends Occurrence {
  kind: 'skipped';
}

function movesOf(schedule: Schedule, move: Move, date: Day): MovedIncident[] {
  const { strategy, life, keptRule } = schedule;
  const [shifted, landing] = [date + move.offsetDays, landingOf(move, date)];
  const origins: [MovedIncident['kind'], Day][] = [];
  if (shifted !== landing) origins.push(['roll', shifted]);
  if (shifted !== date) origins.push(['offset', date]);
  if (origins.length === 0) return [];

  const times = endsOfDate(schedule, date);
  const fired = times
    .map((time) => landing * DAY + time)
    .filter((wall) => Number.isFinite(wall) && hasWall(keptRule, wall))
    .flatMap((wall) => schedule.fire(schedule.resolve(wall)))
    .filter((at) => at < life.to);
  return origins.flatMap(([kind, day]) => {
    const wall = day * DAY + times[0];
    // A shift moves every date, so it is shown only where it leaves a place empty.
    if (kind === 'offset' && (fired.length === 0 || hasWall(keptRule, wall))) return [];
    const [at, last] = times.map((time) => chooseOne(schedule.resolve(day * DAY + time), strategy));
    return fired.length > 0 || at < life.to ? { kind, wall, at, last, fired, landing } : [];
  });
}

/** The occurrences that left the days of the range, and then those that came to them. */
export function* movedIncidents(schedule: Schedule, from: Instant, to: Instant): Generator<MovedIncident> {
  const { clock, stages, steps, life } = schedule;
  const { move } = steps;
  if (!move || !stages) return;
  const [first, end] = [clock.dayAt(from), Math.min(END_DAY, clock.dayAt(to) + 1)];
  if (first >= end) return;
  const isInRange = (day: Day): boolean => day >= first && day < end;
  const sources = [
    () => stages.dated.days(first - move.offsetDays, end - move.offsetDays),
    () => (move.offsetDays === 0 ? [] : stages.dated.days(first, end)),
    () => datesLandingIn(stages.dated, move, first, end),
  ];
  const seen = new Set<Day>();
  for (const dates of sources) {
    for (const date of dates()) {
      if (seen.has(date)) continue;
      if (Math.min(date + move.offsetDays, landingOf(move, date)) > dayOf(life.to) + 1) break;
      seen.add(date);
      spend(COST.movedDate);
      yield* movesOf(schedule, move, date).filter(({ wall, landing }) => isInRange(dayOf(wall)) || isInRange(landing));
    }
  }
}

export function* skippedIncidents(schedule: Schedule, from: Instant, to: Instant): Generator<SkippedIncident> {
  const seen = new Set<Instant>();
  for (const moment of schedule.steps.exceptTriggers) {
    if (moment.wall < from - 2 * DAY || moment.wall > to + 2 * DAY) continue;
    const at = skippedBy(schedule, moment);
    if (at === undefined || at < from || at >= to || seen.has(at) || schedule.triggers.next(at) === at) continue;
    seen.add(at);
    yield { kind: 'skipped', wall: moment.wall, at, fired: [] };
  }
}
