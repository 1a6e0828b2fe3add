// What dragging one window means for the whole schedule. Each function gives the keys to change.
import { MOST_DAYS } from '../../design/scheduleKeys';
import { askedEnd } from '../../repeat/windowEnd';
import { InputError } from '../../support/errors';
import { formatTimeOfDay } from '../../time/dateTimeText';
import { DAY, dayOf, mod, SECOND, type Instant, type Range, type Wall } from '../../time/units';
import { moveTrigger } from './moveTrigger';
import { nominalWall, originOf } from './occurrence';
import type { Patch } from '../window/held';
import type { ScheduleBlock } from '../../model/eras';

/** The day that an occurrence cannot leave, where the repetition names the days: past midnight, all would jump a day back. */
export function fixedDayOf({ settings: { repetition }, schedule }: ScheduleBlock, trigger: Instant): Range | undefined {
  const {
    clock,
    pattern: { rrule, cron, countsWorkdays },
  } = schedule;
  const namesDays = rrule
    ? rrule.weekdays || rrule.monthDays || rrule.yearDays
    : countsWorkdays ||
      cron?.weekdays ||
      cron?.monthDays ||
      cron?.nearWeekdays ||
      (typeof repetition === 'string' && /^workday|Month$/.test(repetition));
  if (!namesDays) return undefined;
  // It is the first of a day's repeats that stops at midnight.
  const wall = schedule.steps.repeat ? nominalWall(schedule, trigger) : clock.wallAt(trigger);
  const from = wall - mod(schedule.steps.repeat ? originOf(schedule, wall).start : wall, DAY);
  return { from: clock.reaches(from), to: clock.reaches(from + DAY) };
}

/** The keys for a window between two wall times. It counts dates if it did before, or if it lasts more than a day. */
function endByClock({ schedule: { end }, settings }: ScheduleBlock, from: Wall, to: Wall): Patch {
  const days = dayOf(to) - dayOf(from);
  if (days > MOST_DAYS) throw new InputError(`A window that ends at a time of day lasts ${MOST_DAYS} days at most.`);
  const offAfterDays = days > 0 && (end.offAfterDays || to - from > DAY) ? days : undefined;
  if (mod(to, DAY) === end.offTime && offAfterDays === end.offAfterDays) return {};
  return { offTime: formatTimeOfDay(mod(to, DAY)), ...(offAfterDays !== settings.offAfterDays && { offAfterDays }) };
}

/** The wall time at which a window is meant to end, whatever a gap makes of it. */
function nominalEnd({ schedule }: ScheduleBlock, trigger: Instant): Wall {
  return askedEnd(schedule.end, nominalWall(schedule, trigger));
}

/** Moves a window and keeps its length, which for an `offTime` is its length on the wall clock. */
export function moveWindow(block: ScheduleBlock, trigger: Instant, to: Instant): Patch {
  if (to === trigger) return {};
  const { schedule } = block;
  const patch = moveTrigger(block, trigger, to);
  if (schedule.end.offTime === undefined) return patch;
  const wall = schedule.clock.wallAt(to);
  return { ...patch, ...endByClock(block, wall, wall + nominalEnd(block, trigger) - nominalWall(schedule, trigger)) };
}

/** Moves a window's start and keeps its end. */
export function moveStart(block: ScheduleBlock, trigger: Instant, to: Instant): Patch {
  if (to === trigger) return {};
  const { end, clock } = block.schedule;
  const length = block.schedule.endAfter(trigger) - to;
  if (length <= 0) throw new InputError('A window must start before it ends.');
  const patch = moveTrigger(block, trigger, to);
  if (end.offTime === undefined) return { ...patch, onTime: length / SECOND };
  return { ...patch, ...endByClock(block, clock.wallAt(to), nominalEnd(block, trigger)) };
}

/** Makes the window that opens at `trigger` end at `to`. */
export function moveEnd(block: ScheduleBlock, trigger: Instant, to: Instant): Patch {
  const { end, clock } = block.schedule;
  if (to === block.schedule.endAfter(trigger)) return {};
  if (to <= trigger) throw new InputError('A window must end after it starts.');
  if (end.offTime === undefined) return { onTime: (to - trigger) / SECOND };
  return endByClock(block, nominalWall(block.schedule, trigger), clock.wallAt(to));
}

/** Moves a window's start and its end, each by its own amount. */
export function moveBoth(block: ScheduleBlock, trigger: Instant, { from, to }: Range): Patch {
  const { end, clock } = block.schedule;
  const last =
    end.offTime === undefined
      ? { onTime: (to - from) / SECOND }
      : endByClock(block, clock.wallAt(from), clock.wallAt(to));
  return { ...moveTrigger(block, trigger, from), ...last };
}
