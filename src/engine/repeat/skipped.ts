// What each of the `exceptTriggers` drops.
import { formatWall } from '../time/dateTimeText';
import type { Moment } from '../time/moment';
import { DAY, dayOf, END_DAY, justAfter, type Day, type Instant, type Wall } from '../time/units';
import { elapsedTriggerAt, type Schedule, type SchedulePlan } from './schedule';
import { chooseOne } from './strategy';
import { wallsBetween, type WallRule } from './wall/wallRule';

export function hasWall(rule: WallRule | undefined, wall: Wall): boolean {
  return rule !== undefined && wallsBetween(rule, wall, justAfter(wall)).length > 0;
}

/** Whether the date is out of season, or belongs to other settings. Nothing tells of what is dropped so. */
export function isOtherDate({ steps: { season, era } }: SchedulePlan, day: Day): boolean {
  return season?.has(day) === false || (era !== undefined && (day < era.from || day >= era.to));
}

export function isDateDropped(plan: SchedulePlan, day: Day): boolean {
  return plan.holidays?.has(day) === true || plan.exceptions?.has(day) === true || isOtherDate(plan, day);
}

/** Where the occurrence that one of the `exceptTriggers` drops would have fired. Undefined if it drops none. */
export function skippedBy(schedule: Schedule, moment: Moment): Instant | undefined {
  const { clock, stages, strategy, life } = schedule;
  const isInLife = (at: Instant | undefined): at is Instant => at !== undefined && at >= life.from && at < life.to;
  const elapsed = elapsedTriggerAt(schedule, moment);
  if (isInLife(elapsed) && !isDateDropped(schedule, clock.dayAt(elapsed))) return elapsed;
  const at = hasWall(stages?.placed, moment.wall) ? chooseOne(schedule.resolve(moment.wall), strategy) : undefined;
  return isInLife(at) ? at : undefined;
}

/** The setting that keeps the same occurrences skipped when each goes to another wall time. Empty if none is skipped. */
export function skippedAfterMove(schedule: Schedule, newWall: (wall: Wall) => Wall): { exceptTriggers?: string[] } {
  const { steps, stages } = schedule;
  if (steps.exceptTriggers.length === 0) return {};
  const walls = steps.exceptTriggers.map(({ wall }) =>
    !steps.era || hasWall(stages?.placed, wall) ? newWall(wall) : wall,
  );
  return {
    exceptTriggers: walls.filter((wall) => dayOf(wall) >= 0 && wall < END_DAY * DAY).map((wall) => formatWall(wall)),
  };
}
