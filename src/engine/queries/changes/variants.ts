import { buildSchedule, type Schedule, type SchedulePlan } from '../../repeat/schedule';
import { Clock, type ClockChange } from '../../time/clock';
import type { Moment } from '../../time/moment';
import { Zone } from '../../time/zone';

/** The schedule with some settings replaced. */
export function variantOf(schedule: Schedule, changes: Partial<SchedulePlan>): Schedule {
  return buildSchedule({ ...schedule, ...changes });
}

/** The clock as it would run on without this change. */
export function clockWithout({ zone, scale }: Clock, change: ClockChange): Clock {
  return new Clock(new Zone(zone.name, zone.form, zone.periods(-Infinity, scale.toUnix(change.at))), scale);
}

/** How the schedule runs on an ordinary day: on the same date, so that a weekly or monthly one fires too. */
export function withoutChange(schedule: Schedule, change: ClockChange, clock: Clock): Schedule {
  const firstTouched = Math.min(change.wallBefore, change.wallAfter);
  const reread = (moment: Moment): Moment =>
    moment.wall < firstTouched ? moment : { ...moment, resolution: clock.resolve(moment.wall) };
  return variantOf(schedule, {
    clock,
    pattern: { ...schedule.pattern, host: undefined },
    trigger: reread(schedule.trigger),
    extras: schedule.extras.map((extra) => ({ ...extra, ...reread(extra), until: extra.until && reread(extra.until) })),
    steps: { ...schedule.steps, exceptTriggers: schedule.steps.exceptTriggers.map(reread) },
    endsBefore: schedule.endsBefore + (schedule.endsBefore > change.at ? change.shift : 0),
  });
}
