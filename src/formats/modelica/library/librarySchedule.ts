// Decides whether the library's Schedule gives our result, by stepping from trigger to trigger as its source does.
import type { System } from '../../../engine/design/system';
import type { Repetition } from '../../../engine/repeat/repetition';
import type { Schedule } from '../../../engine/repeat/schedule';
import { countEvents } from '../../../engine/signals/events';
import { addMonths, firstDayOfMonth, monthIndexOf, toDate, weekdayOf } from '../../../engine/time/calendar';
import type { Clock } from '../../../engine/time/clock';
import {
  DAY,
  END_DAY,
  HOUR,
  justAfter,
  mod,
  SECOND,
  type Day,
  type Instant,
  type Micros,
  type Range,
} from '../../../engine/time/units';
import { dayInWords, timeInWords } from '../../../engine/words/time';

export interface LibrarySchedule {
  /** The library fires its first trigger whatever the rule says, so this is a real one. */
  first: Instant;
  onTime: Micros;
  repetition: string;
}

interface Trial extends Range {
  schedule: Schedule;
  system: System;
  /** The library's clock. */
  clock: Clock;
  first: Instant;
  onTime: Micros;
}

const TOO_LONG = "its windows touch or overlap, which the library's Schedule is not designed for";
const NO_SUCH_RULE = 'the library has no repetition that gives its triggers';

/** As the library has it, without make-up days. */
function nextWorkday(day: Day, { workdays, holidays }: System): Day {
  let next = day + 1;
  while (next < END_DAY && (!workdays.includes(weekdayOf(next)) || holidays.has(next))) next++;
  return next;
}

const NEXT_DAY: Record<string, (day: Day, system: System) => Day> = {
  daily: (day) => day + 1,
  weekly: (day) => day + 7,
  workdays: nextWorkday,
  firstDayInMonth: (day) => firstDayOfMonth(monthIndexOf(day) + 1),
  lastDayInMonth: (day) => firstDayOfMonth(monthIndexOf(day + 1) + 1) - 1,
  // The library goes from December to February, and stays on a day once it has been clamped.
  monthly: (day) => addMonths(day, toDate(day).month === 12 ? 2 : 1),
  yearly: (day) => addMonths(day, 12),
};

function causeOfDifference(name: string, previous: Day, libraryDay: Day, ours: Instant, trial: Trial): string {
  const { schedule, clock } = trial;
  const day = Math.min(libraryDay, ours < Infinity ? clock.dayAt(ours) : Infinity);
  const where = `it would first differ on ${dayInWords(day)}`;
  if (name === 'monthly' && toDate(previous).month === 12)
    return `the library's monthly repetition skips January; ${where}`;
  const { calendar } = trial.system;
  if (name === 'workdays' && calendar.extraWorkdays.has(day)) return `the library has no make-up workdays; ${where}`;
  if (schedule.pattern.wall?.shortMonths?.(schedule.pattern.wall.firstDay, previous + 1).length)
    return `after a short month the library stays on the earlier day; ${where}`;
  return `the library's Schedule cannot end, leave out days or add triggers; ${where}`;
}

/** Each of these gives the cause of a difference, or nothing if there is none. */
function tryWall(name: string, trial: Trial): string | undefined {
  const { schedule, clock, first, onTime, to } = trial;
  const time = mod(clock.wallAt(first), DAY);
  // The library would fire a first trigger that its rule does not give, but that is a fault to keep clear of.
  const firstDay = clock.dayAt(first);
  if (/^workdays|InMonth/.test(name) && NEXT_DAY[name](firstDay - 1, trial.system) !== firstDay) return NO_SUCH_RULE;
  // The library works out the next trigger as soon as a window ends.
  for (let at = first; at < to;) {
    if (schedule.endAfter(at) !== at + onTime) return 'its windows end by the wall clock, so they differ in length';
    const day = NEXT_DAY[name](clock.dayAt(at), trial.system);
    const found = clock.resolve(day * DAY + time);
    if (found.kind !== 'one') {
      const trouble = found.kind === 'gap' ? 'does not exist' : 'happens twice';
      return `${timeInWords(time)} ${trouble} on ${dayInWords(day)}, where the library drifts or stops`;
    }
    const ours = schedule.triggers.next(justAfter(at));
    if (Math.min(ours, to) !== Math.min(found.at, to))
      return causeOfDifference(name, clock.dayAt(at), day, ours, trial);
    if (found.at - at <= onTime) return TOO_LONG;
    at = found.at;
  }
  return undefined;
}

/** By counting, as there may be billions. Without extra triggers, ours are all on the library's grid. */
function tryInterval(interval: Micros, { schedule, first, onTime, to }: Trial): string | undefined {
  if (schedule.end.onTime === undefined) return 'its windows end by the wall clock';
  if (onTime >= interval) return TOO_LONG;
  const wanted = Math.max(0, Math.ceil((to - first) / interval));
  const isSame = schedule.extras.length === 0 && countEvents(schedule.triggers, first, to, wanted) === wanted;
  return isSame ? undefined : "the library's Schedule cannot end, leave out days or add triggers";
}

function tryOnce({ schedule, first, from, to }: Trial): string | undefined {
  if (first < from) return 'its only trigger comes before the start';
  return schedule.triggers.next(justAfter(first)) >= to ? undefined : "the library's Schedule has no extra triggers";
}

/** The library's name for the repetition, if it has one. */
export function libraryName(repetition: Repetition, { pattern, steps }: Schedule): string | undefined {
  if (steps.move || steps.repeat) return undefined;
  if (!pattern.wall && pattern.intervals.length === 1)
    return pattern.intervals[0] === HOUR ? 'hourly' : String(pattern.intervals[0] / SECOND);
  return typeof repetition === 'string'
    ? repetition.replace(/^workday$/, 'workdays').replace('OfMonth', 'InMonth')
    : undefined;
}

/** The library's settings that give our windows over the range, or else why there are none. */
export function librarySchedule(
  schedule: Schedule,
  ownName: string | undefined,
  context: Range & { system: System; clock: Clock },
): LibrarySchedule | { cause: string } {
  if (schedule.extras.some(({ until }) => until)) return { cause: 'an extra trigger has a length of its own' };
  const before = schedule.triggers.previous(justAfter(context.from));
  const isOpen = before > -Infinity && schedule.endAfter(before) > context.from;
  const first = isOpen ? before : schedule.triggers.next(context.from);
  if (first === Infinity) return { cause: 'it has no trigger in or after the range' };
  const onTime = schedule.endAfter(first) - first;
  if (onTime === 0) return { cause: schedule.isBare ? 'it has triggers but no windows' : 'its first window is empty' };

  const trial = { ...context, schedule, first, onTime };
  const attempt = (name: string): string | undefined => {
    if (name === '') return tryOnce(trial);
    return name in NEXT_DAY ? tryWall(name, trial) : tryInterval(schedule.pattern.intervals[0], trial);
  };
  const cause = ownName === undefined ? NO_SUCH_RULE : attempt(ownName);
  const repetition = cause === undefined ? ownName : ['', ...Object.keys(NEXT_DAY)].find((name) => !attempt(name));
  return repetition === undefined ? { cause: cause! } : { first, onTime, repetition };
}

/** For a Schedule that was read from a model: how the library would stray from our result, if it would. */
export function libraryDifferences(
  schedule: Schedule,
  repetition: Repetition,
  context: Range & { system: System },
): string[] {
  const { trigger, anchor, clock, triggers, pattern } = schedule;
  if (trigger.resolution.kind !== 'one') {
    const trouble = trigger.resolution.kind === 'gap' ? 'does not exist' : 'happens twice';
    return [`it stops, because the time of the first trigger ${trouble}`];
  }
  const name = libraryName(repetition, schedule);
  const first = triggers.next(anchor);
  const onTime = schedule.endAfter(anchor) - anchor;
  const causes: (string | undefined)[] = [];
  if (first !== anchor && anchor + onTime > context.from && anchor < context.to)
    causes.push(`it also runs on ${dayInWords(clock.dayAt(anchor))}, a first date that the repetition does not give`);
  if (!pattern.wall && onTime >= pattern.intervals[0]) causes.push(TOO_LONG);
  else if (name && name in NEXT_DAY && first < context.to)
    causes.push(tryWall(name, { ...context, schedule, clock, first, onTime }));
  return causes.filter((cause) => cause !== undefined);
}
