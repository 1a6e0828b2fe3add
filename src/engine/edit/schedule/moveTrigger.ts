// What moving one trigger means for the first trigger, the rule and the skipped triggers.
import { cronAtTime } from '../../repeat/cron/write';
import { landingOf } from '../../repeat/move';
import { cronIn } from '../../repeat/repetition';
import { skippedAfterMove, skippedBy } from '../../repeat/skipped';
import { nextWall } from '../../repeat/wall/wallRule';
import { InputError } from '../../support/errors';
import { addMonths, monthIndexOf } from '../../time/calendar';
import { formatTimeOfDay, formatWall } from '../../time/dateTimeText';
import {
  DAY,
  dayOf,
  HOUR,
  MINUTE,
  mod,
  SECOND,
  type Day,
  type Instant,
  type Micros,
  type Wall,
} from '../../time/units';
import { nominalWall, originOf } from './occurrence';
import type { Patch } from '../window/held';
import type { ScheduleBlock } from '../../model/eras';

/** What the first trigger's date decides: nothing but the beginning, the day of the month, or the rhythm of days. */
function roleOfDate({
  settings: { repetition },
  schedule: { pattern },
}: ScheduleBlock): 'start' | 'monthDay' | 'phase' {
  const { rrule } = pattern;
  if (pattern.countsWorkdays || pattern.cron) return 'start';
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

/** The first trigger's date, when the occurrence of one day is to be on another. */
function firstDayAfterMove(block: ScheduleBlock, from: Day, to: Day): Day {
  const { pattern, trigger } = block.schedule;
  // An expression's first trigger is only its start, and may come after that day's time.
  const first = dayOf((pattern.cron && nextWall(pattern.wall!, trigger.wall)) ?? trigger.wall);
  const role = roleOfDate(block);
  if (from === to || (role === 'start' && from !== first)) return first;
  return role === 'monthDay' ? addMonths(to, monthIndexOf(first) - monthIndexOf(from)) : first + to - from;
}

/** A rule may spell out its time of day, and then the first trigger's does not count. */
function ruleAtTime({ settings: { repetition }, schedule: { pattern } }: ScheduleBlock, wall: Wall): Patch {
  const own = cronIn(repetition);
  if (own) {
    if (pattern.wall?.onlyTime === undefined)
      throw new InputError('Its expression has several times. Change them in the inspector.');
    const isSame = mod(wall, DAY) === pattern.wall.onlyTime;
    return isSame ? {} : { repetition: { ...own, cron: cronAtTime(own.cron, own.dialect, mod(wall, DAY)) } };
  }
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

/** Skipped triggers stay skipped when the first trigger goes to another wall time. */
function skippedWithFirst(block: ScheduleBlock, first: Wall, isWithinDay: boolean, timeShift: Micros): Patch {
  const { schedule } = block;
  const { trigger, steps } = schedule;
  if (isWithinDay) return skippedAfterMove(schedule, (wall) => wall + first - trigger.wall);
  const [oldDay, newDay, role] = [dayOf(trigger.wall), dayOf(first), roleOfDate(block)];
  return skippedAfterMove(schedule, (wall) => {
    if (role === 'start' || oldDay === newDay) return wall + timeShift;
    const { start, date } = originOf(schedule, wall);
    const newDate =
      role === 'phase' ? date + newDay - oldDay : addMonths(newDay, monthIndexOf(date) - monthIndexOf(oldDay));
    return wall + timeShift + ((steps.move ? landingOf(steps.move, newDate) : newDate) - dayOf(start)) * DAY;
  });
}

function moveElapsed({ schedule, settings }: ScheduleBlock, by: Micros): Patch {
  const { clock, anchor, steps } = schedule;
  const exceptTriggers = steps.exceptTriggers.map((moment, index) => {
    const at = skippedBy(schedule, moment);
    return at === undefined ? settings.exceptTriggers[index] : clock.text(at + by);
  });
  return { triggerDateTime: clock.text(anchor + by), ...(exceptTriggers.length > 0 && { exceptTriggers }) };
}

/** Makes the occurrence that fires at `trigger` fire at `to`, and the others likewise. The window's end is left alone. */
export function moveTrigger(block: ScheduleBlock, trigger: Instant, to: Instant): Patch {
  const { schedule } = block;
  const { clock } = schedule;
  const nominal = nominalWall(schedule, trigger);
  // An elapsed series moves by elapsed time, or it would land an hour off on the other side of a clock change.
  const isElapsed = schedule.pattern.intervals.length > 0 && mod(nominal - schedule.trigger.wall, DAY) !== 0;
  if (!schedule.pattern.wall || isElapsed) return moveElapsed(block, to - trigger);

  const wall = clock.wallAt(to);
  const isWithinDay = /^(HOUR|MINUTE|SECOND)LY/.test(schedule.pattern.rrule?.frequency ?? '');
  const { move, repeat } = schedule.steps;
  const { start, date } = originOf(schedule, nominal);
  const newStart = start + (wall - nominal);
  // On its own day a rolled occurrence keeps the date that it came from.
  const newDate = dayOf(newStart) === dayOf(start) ? date : dayOf(newStart) - (move?.offsetDays ?? 0);
  const first = isWithinDay
    ? schedule.trigger.wall + (wall - nominal)
    : firstDayAfterMove(block, date, newDate) * DAY + mod(newStart, DAY);
  const until = repeat && formatTimeOfDay(mod(repeat.until + wall - nominal, DAY));
  return {
    ...ruleAtTime(block, newStart),
    ...skippedWithFirst(block, first, isWithinDay, mod(newStart, DAY) - mod(start, DAY)),
    ...(until && { repeatInDay: { ...(block.raw.repeatInDay as object), until } }),
    triggerDateTime: first === wall ? clock.text(to) : formatWall(first),
  };
}
