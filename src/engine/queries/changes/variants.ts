import { usualTime } from '../../repeat/repetition';
import { buildSchedule, type Schedule, type SchedulePlan } from '../../repeat/schedule';
import { atOffTime, daysLater } from '../../repeat/windowEnd';
import { Clock, type ClockChange } from '../../time/clock';
import type { Moment } from '../../time/moment';
import { Zone } from '../../time/zone';

/** The schedule with some settings replaced. A window's end depends on the clock and the strategy, so it is made anew. */
export function variantOf(schedule: Schedule, changes: Partial<SchedulePlan>): Schedule {
  // The settings alone: anything else that a plan holds would be carried over into the new schedule.
  const { clock, trigger, pattern, strategy, autocorrect, end, endsBefore, holidays, exceptions, extras } = schedule;
  const settings = { clock, trigger, pattern, strategy, autocorrect, end, endsBefore, holidays, exceptions, extras };
  const plan = { ...settings, steps: schedule.steps, ...changes };
  const { offTime, offAfterDays } = plan.end;
  if (offTime !== undefined) {
    plan.end = offAfterDays
      ? daysLater(offTime, offAfterDays, plan.clock, plan.strategy)
      : atOffTime(offTime, usualTime(plan.pattern, plan.trigger.wall), plan.clock, plan.strategy);
  }
  return buildSchedule(plan);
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
    trigger: reread(schedule.trigger),
    extras: schedule.extras.map(reread),
    steps: { ...schedule.steps, exceptTriggers: schedule.steps.exceptTriggers.map(reread) },
    endsBefore: schedule.endsBefore + (schedule.endsBefore > change.at ? change.shift : 0),
  });
}
