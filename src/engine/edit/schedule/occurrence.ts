import { clockIncidents } from '../../repeat/incidents';
import { datesLandingIn } from '../../repeat/move';
import type { Schedule } from '../../repeat/schedule';
import { DAY, dayOf, justAfter, mod, type Day, type Instant, type Wall } from '../../time/units';

/** The keys that an edit changes. */

/** The wall time that a trigger was meant for. It differs from the clock's where a gap moved it. */
export function nominalWall(schedule: Schedule, trigger: Instant): Wall {
  for (const { wall, fired } of clockIncidents(schedule, trigger, justAfter(trigger))) {
    if (fired.includes(trigger)) return wall;
  }
  return schedule.clock.wallAt(trigger);
}

/** Where one of a wall rule's times comes from. */
export interface Origin {
  /** The wall time that it repeats, or else itself. */
  start: Wall;
  /** The date that the rule gave. Of several that roll onto one day, the day's own if it is among them. */
  date: Day;
}

export function originOf({ stages, steps: { move, repeat } }: Schedule, wall: Wall): Origin {
  const datesOf = (day: Day): Day[] =>
    move ? datesLandingIn(stages!.dated, move, day, day + 1) : stages!.dated.days(day, day + 1);
  if (!move && !repeat) return { start: wall, date: dayOf(wall) };
  let start = repeat ? wall - mod(wall - stages!.given.onlyTime!, DAY) : wall;
  // The last repeat may be a whole day after the first.
  if (repeat && start === wall && datesOf(dayOf(start)).length === 0) start -= DAY;
  const [dates, unrolled] = [datesOf(dayOf(start)), dayOf(start) - (move?.offsetDays ?? 0)];
  return { start, date: dates.includes(unrolled) ? unrolled : (dates[0] ?? unrolled) };
}

/** Which of the `extraTriggers` gives this trigger, or -1. */
export function extraIndexOf(schedule: Schedule, trigger: Instant): number {
  return schedule.extras.find(({ resolution }) => schedule.fireExtra(resolution).includes(trigger))?.index ?? -1;
}
