// Skipping and restoring single occurrences. Each function gives the keys to change.
import type { DateEntry } from '../../design/types';
import { clockIncidents } from '../../repeat/incidents';
import { elapsedTriggerAt } from '../../repeat/schedule';
import { hasWall, skippedBy } from '../../repeat/skipped';
import { formatDate, formatWall, parseDate } from '../../time/dateTimeText';
import { daysOutside } from '../../time/daySet';
import { readMoment } from '../../time/moment';
import { justAfter, type Day, type Instant } from '../../time/units';
import { datesOf, orNothing, withKeys } from '../stored/keys';
import { extraIndexOf, nominalWall, originOf } from './occurrence';
import type { Patch } from '../window/held';
import type { ScheduleBlock } from '../../model/eras';

/** As written, with any keys that the compiled settings leave out. */
function exceptionsOf({ raw }: ScheduleBlock): DateEntry[] {
  return (raw.exceptDates as DateEntry[] | undefined) ?? [];
}

/** The date that the rule gave, which is the one that an exception names. */
export function dayOfOccurrence({ schedule }: ScheduleBlock, trigger: Instant): Day {
  return originOf(schedule, nominalWall(schedule, trigger)).date;
}

/** Whether skipping its whole date would skip other triggers too. */
export function sharesItsDay(block: ScheduleBlock, trigger: Instant): boolean {
  const { triggers } = block.schedule;
  return [triggers.previous(trigger), triggers.next(justAfter(trigger))].some(
    (other) =>
      Number.isFinite(other) &&
      extraIndexOf(block.schedule, other) < 0 &&
      dayOfOccurrence(block, other) === dayOfOccurrence(block, trigger),
  );
}

/** Skips this trigger and no other. An extra trigger is taken out instead. */
export function skipTrigger(block: ScheduleBlock, trigger: Instant): Patch {
  const { schedule, settings } = block;
  const { clock, keptRule } = schedule;
  if (extraIndexOf(schedule, trigger) >= 0) return skipDate(block, trigger);
  // A time that a gap has moved may fall together with another, and with a trigger of an elapsed series.
  const moved = [...clockIncidents(schedule, trigger, justAfter(trigger))].filter(({ fired }) =>
    fired.includes(trigger),
  );
  const walls = [...moved.map(({ wall }) => wall), clock.wallAt(trigger)].filter((wall) => hasWall(keptRule, wall));
  const isElapsed = elapsedTriggerAt(schedule, readMoment(clock.text(trigger), clock)) !== undefined;
  const texts = new Set([...walls.map((wall) => formatWall(wall)), ...(isElapsed ? [clock.text(trigger)] : [])]);
  return { exceptTriggers: [...settings.exceptTriggers, ...texts] };
}

/** Brings back the skipped trigger whose outline starts at `at`. */
export function restoreTrigger({ schedule, settings }: ScheduleBlock, at: Instant): Patch {
  const stays = (_: string, index: number): boolean => skippedBy(schedule, schedule.steps.exceptTriggers[index]) !== at;
  return { exceptTriggers: orNothing(settings.exceptTriggers.filter(stays)) };
}

/** Skips the trigger's whole date. An extra trigger is taken out instead. */
export function skipDate(block: ScheduleBlock, trigger: Instant): Patch {
  const extra = extraIndexOf(block.schedule, trigger);
  if (extra >= 0) return { extraTriggers: orNothing(block.settings.extraTriggers.toSpliced(extra, 1)) };
  return { exceptDates: [...exceptionsOf(block), formatDate(dayOfOccurrence(block, trigger))] };
}

function withoutDay(entry: DateEntry, day: Day): DateEntry[] {
  if (typeof entry === 'string') return parseDate(entry) === day ? [] : [entry];
  const { date, until, ...rest } = entry;
  const [first, last] = [parseDate(date), parseDate(until ?? date)];
  if (day < first || day > last) return [entry];
  const rests = daysOutside({ first, last }, { first: day, last: day });
  return rests.map((days) => withKeys(datesOf(days), rest) as DateEntry);
}

/** Takes a day out of the exceptions, splitting a range that holds it. */
export function restoreDay(block: ScheduleBlock, day: Day): Patch {
  return { exceptDates: orNothing(exceptionsOf(block).flatMap((entry) => withoutDay(entry, day))) };
}

/** For an occurrence that something other than an exception dropped. */
export function fireAnyway({ settings, schedule }: ScheduleBlock, at: Instant): Patch {
  return { extraTriggers: [...settings.extraTriggers, schedule.clock.text(at)] };
}
