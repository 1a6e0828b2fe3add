// Skipping and restoring single occurrences. Each function gives the keys to change.
import type { DateEntry } from '../../design/types';
import { formatDate, parseDate } from '../../time/dateTimeText';
import { dayOf, justAfter, type Day, type Instant } from '../../time/units';
import { extraIndexOf, nominalWall, type ScheduleBlock } from './occurrence';
import type { Patch } from './reshape';

const orNone = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);

/** As written, with any keys that the compiled settings leave out. */
function exceptionsOf({ raw }: ScheduleBlock): DateEntry[] {
  return (raw.exceptDates as DateEntry[] | undefined) ?? [];
}

export function dayOfOccurrence({ schedule }: ScheduleBlock, trigger: Instant): Day {
  return dayOf(nominalWall(schedule, trigger));
}

/** Exceptions are whole dates, so skipping this trigger would skip others too. */
export function sharesItsDay(block: ScheduleBlock, trigger: Instant): boolean {
  const { triggers } = block.schedule;
  return [triggers.previous(trigger), triggers.next(justAfter(trigger))].some(
    (other) =>
      Number.isFinite(other) &&
      extraIndexOf(block.schedule, other) < 0 &&
      dayOfOccurrence(block, other) === dayOfOccurrence(block, trigger),
  );
}

export function skipOccurrence(block: ScheduleBlock, trigger: Instant): Patch {
  const extra = extraIndexOf(block.schedule, trigger);
  if (extra >= 0) return { extraTriggers: orNone(block.settings.extraTriggers.toSpliced(extra, 1)) };
  return { exceptDates: [...exceptionsOf(block), formatDate(dayOfOccurrence(block, trigger))] };
}

function withoutDay(entry: DateEntry, day: Day): DateEntry[] {
  if (typeof entry === 'string') return parseDate(entry) === day ? [] : [entry];
  const { date, until, ...rest } = entry;
  const [first, last] = [parseDate(date), parseDate(until ?? date)];
  if (day < first || day > last) return [entry];
  return [
    [first, day - 1],
    [day + 1, last],
  ]
    .filter(([from, to]) => from <= to)
    .map(([from, to]) => ({ date: formatDate(from), ...(to > from && { until: formatDate(to) }), ...rest }));
}

/** Takes a day out of the exceptions, splitting a range that holds it. */
export function restoreDay(block: ScheduleBlock, day: Day): Patch {
  return { exceptDates: orNone(exceptionsOf(block).flatMap((entry) => withoutDay(entry, day))) };
}

/** For an occurrence that something other than an exception dropped. */
export function fireAnyway({ settings, schedule }: ScheduleBlock, at: Instant): Patch {
  return { extraTriggers: [...settings.extraTriggers, schedule.clock.text(at)] };
}
