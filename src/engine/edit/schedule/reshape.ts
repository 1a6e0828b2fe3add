// What dragging one window means for the whole schedule. Each function gives the keys to change.
import type { Block } from '../../design/types';
import { InputError } from '../../support/errors';
import { addMonths, monthIndexOf } from '../../time/calendar';
import { formatTimeOfDay, formatWall } from '../../time/dateTimeText';
import { DAY, dayOf, HOUR, MINUTE, mod, SECOND, type Day, type Instant, type Range, type Wall } from '../../time/units';
import { extraIndexOf, nominalWall, type ScheduleBlock } from './occurrence';

export type Patch = Partial<Block>;

/** What the first trigger's date decides: nothing but the beginning, the day of the month, or the rhythm of days. */
function roleOfDate({
  settings: { repetition },
  schedule: { pattern },
}: ScheduleBlock): 'start' | 'monthDay' | 'phase' {
  const { rrule } = pattern;
  if (rrule) {
    if (rrule.weekdays || rrule.monthDays || rrule.yearDays) return 'start';
    if (rrule.frequency === 'DAILY' && rrule.interval === 1) return 'start';
    return rrule.frequency === 'MONTHLY' || rrule.frequency === 'YEARLY' ? 'monthDay' : 'phase';
  }
  if (typeof repetition === 'object' && 'every' in repetition) {
    if (repetition.every.some(({ unit, count }) => unit === 'day' && count === 1)) return 'start';
    return repetition.every.every(({ unit }) => unit === 'month' || unit === 'year') ? 'monthDay' : 'phase';
  }
  if (repetition === 'monthly' || repetition === 'yearly') return 'monthDay';
  return repetition === '' || repetition === 'weekly' ? 'phase' : 'start';
}

export const STOPS_AT_MIDNIGHT = 'It stops at midnight, as “Repeats” sets its days.';

/** The day that an occurrence cannot leave, where the repetition names the days: past midnight, all would jump a day back. */
export function fixedDayOf({ settings: { repetition }, schedule }: ScheduleBlock, trigger: Instant): Range | undefined {
  const {
    clock,
    pattern: { rrule },
  } = schedule;
  const namesDays = rrule
    ? rrule.weekdays || rrule.monthDays || rrule.yearDays
    : typeof repetition === 'string' && /^workday|Month$/.test(repetition);
  if (!namesDays || extraIndexOf(schedule, trigger) >= 0) return undefined;
  const day = clock.dayAt(trigger);
  return { from: clock.startOfDay(day), to: clock.startOfDay(day + 1) };
}

/** The first trigger's date, when the occurrence of one day is to be on another. */
function firstDayAfterMove(block: ScheduleBlock, from: Day, to: Day): Day {
  const first = dayOf(block.schedule.trigger.wall);
  const role = roleOfDate(block);
  if (from === to || (role === 'start' && from !== first)) return first;
  return role === 'monthDay' ? addMonths(to, monthIndexOf(first) - monthIndexOf(from)) : first + to - from;
}

/** A rule may spell out its time of day, and then the first trigger's does not count. */
function ruleAtTime({ settings: { repetition }, schedule: { pattern } }: ScheduleBlock, wall: Wall): Patch {
  if (!pattern.rrule || typeof repetition !== 'object' || !('rrule' in repetition)) return {};
  const { hours, minutes, seconds } = pattern.rrule;
  if ([hours, minutes, seconds].some((list) => list && list.length > 1)) {
    throw new InputError('Its rule lists several times. Change them in the inspector.');
  }
  const time = mod(wall, DAY);
  const parts = { HOUR: time / HOUR, MINUTE: (time % HOUR) / MINUTE, SECOND: (time % MINUTE) / SECOND };
  const rrule = repetition.rrule.replace(
    /(BY(HOUR|MINUTE|SECOND)\s*=)[^;]*/gi,
    (_, name: string, part: string) => name + Math.floor(parts[part.toUpperCase() as keyof typeof parts]),
  );
  return rrule === repetition.rrule ? {} : { repetition: { rrule } };
}

/** Makes the occurrence that fires at `trigger` fire at `to`, and the others likewise. The window's end is left alone. */
function moveTrigger(block: ScheduleBlock, trigger: Instant, to: Instant): Patch {
  const { schedule } = block;
  const { clock } = schedule;
  const extra = extraIndexOf(schedule, trigger);
  if (extra >= 0) return { extraTriggers: block.settings.extraTriggers.with(extra, clock.text(to)) };
  const nominal = nominalWall(schedule, trigger);
  // An elapsed series moves by elapsed time, or it would land an hour off on the other side of a clock change.
  const isElapsed = schedule.pattern.intervals.length > 0 && mod(nominal - schedule.trigger.wall, DAY) !== 0;
  if (!schedule.pattern.wall || isElapsed) return { triggerDateTime: clock.text(schedule.anchor + (to - trigger)) };

  const wall = clock.wallAt(to);
  const isWithinDay = /^(HOUR|MINUTE|SECOND)LY/.test(schedule.pattern.rrule?.frequency ?? '');
  const first = isWithinDay
    ? schedule.trigger.wall + (wall - nominal)
    : firstDayAfterMove(block, dayOf(nominal), dayOf(wall)) * DAY + mod(wall, DAY);
  return { ...ruleAtTime(block, wall), triggerDateTime: first === wall ? clock.text(to) : formatWall(first) };
}

/** Moves a window and keeps its length, which for an `offTime` is its length on the wall clock. */
export function moveWindow(block: ScheduleBlock, trigger: Instant, to: Instant): Patch {
  if (to === trigger) return {};
  const { schedule } = block;
  const patch = moveTrigger(block, trigger, to);
  if (schedule.end.offTime === undefined || patch.extraTriggers) return patch;
  const shift = schedule.clock.wallAt(to) - nominalWall(schedule, trigger);
  return { ...patch, offTime: formatTimeOfDay(mod(schedule.end.offTime + shift, DAY)) };
}

/** Moves a window's start and keeps its end. */
export function moveStart(block: ScheduleBlock, trigger: Instant, to: Instant): Patch {
  if (to === trigger) return {};
  const { end } = block.schedule;
  const length = end.after(trigger) - to;
  if (length <= 0) throw new InputError('A window must start before it ends.');
  if (end.offTime === undefined) return { ...moveTrigger(block, trigger, to), onTime: length / SECOND };
  refuseOverADay(block, to, end.after(trigger));
  return moveTrigger(block, trigger, to);
}

function refuseOverADay({ schedule: { clock } }: ScheduleBlock, from: Instant, to: Instant): void {
  if (clock.wallAt(to) - clock.wallAt(from) > DAY) {
    throw new InputError('A window that ends at a time of day lasts a day at most.');
  }
}

/** Makes the window that opens at `trigger` end at `to`. */
export function moveEnd(block: ScheduleBlock, trigger: Instant, to: Instant): Patch {
  const { end, clock } = block.schedule;
  if (to === end.after(trigger)) return {};
  if (to <= trigger) throw new InputError('A window must end after it starts.');
  if (end.offTime === undefined) return { onTime: (to - trigger) / SECOND };
  refuseOverADay(block, trigger, to);
  return { offTime: formatTimeOfDay(mod(clock.wallAt(to), DAY)) };
}
