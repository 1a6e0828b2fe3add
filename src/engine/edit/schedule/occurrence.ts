import type { BlockOfType, ModelBlock } from '../../model/model';
import { clockIncidents } from '../../repeat/incidents';
import type { Schedule } from '../../repeat/schedule';
import { justAfter, type Instant, type Wall } from '../../time/units';

export type ScheduleBlock = BlockOfType<'schedule'> & { schedule: Schedule };

/** Whether it is a schedule that runs: neither faulty nor disabled. */
export function isSchedule(block: ModelBlock | undefined): block is ScheduleBlock {
  return block?.schedule !== undefined;
}

/** The wall time that a trigger was meant for. It differs from the clock's where a gap moved it. */
export function nominalWall(schedule: Schedule, trigger: Instant): Wall {
  for (const { wall, fired } of clockIncidents(schedule, trigger, justAfter(trigger))) {
    if (fired.includes(trigger)) return wall;
  }
  return schedule.clock.wallAt(trigger);
}

/** Which of the `extraTriggers` gives this trigger, or -1. */
export function extraIndexOf(schedule: Schedule, trigger: Instant): number {
  return schedule.extras.findIndex(({ resolution }) => schedule.fireExtra(resolution).includes(trigger));
}
