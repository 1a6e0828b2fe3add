// What can be done on the week grid.
import { clamp } from '../../time/range';
import { DAY, MINUTE, type Micros } from '../../time/units';
import { keysIn, withKeys, type Times } from '../stored/keys';
import { daysIn, readPeriod, writePeriod, writtenDays, type Period, type PeriodDay } from './periods';
import { writtenTimes } from '../window/spanTimes';
import { tidied, type Edited } from './tidy';

type Periods = readonly unknown[];

/** What the grid snaps to. */
export const STEP = 30 * MINUTE;

export type Grip = 'from' | 'to' | 'both';

const onDays = (stored: unknown, days: readonly PeriodDay[]): unknown => withKeys(stored, { days: writtenDays(days) });
const otherDays = (stored: unknown, days: readonly PeriodDay[]): PeriodDay[] =>
  daysIn(keysIn(stored).days).filter((day) => !days.includes(day));

/** The new period lies on top. */
export function withPeriod(periods: Periods, period: Period): Edited {
  return tidied({ periods: [...periods, writePeriod(period)], index: periods.length });
}

/** One day of a period becomes a period of its own, right after it. */
export function withDayApart(periods: Periods, index: number, day: PeriodDay): Required<Edited> {
  const stored = periods[index];
  const rest = otherDays(stored, [day]);
  if (rest.length === 0) return { periods: [...periods], index };
  return { periods: periods.toSpliced(index, 1, onDays(stored, rest), onDays(stored, [day])), index: index + 1 };
}

/** Changes the times on one day or, without one, on all days of the period. */
export function withTimes(periods: Periods, index: number, times: Times, day?: PeriodDay): Edited {
  const old = readPeriod(periods[index]);
  if (old?.from === times.from && old.to === times.to) return { periods: [...periods], index };
  const apart = day === undefined ? { periods, index } : withDayApart(periods, index, day);
  const changed = withKeys(apart.periods[apart.index], writtenTimes(times));
  return tidied({ periods: apart.periods.with(apart.index, changed), index: apart.index });
}

/** A period that is left without days goes. */
function lessDays(stored: unknown, days: readonly PeriodDay[]): unknown[] {
  if (!readPeriod(stored)?.days.some((day) => days.includes(day))) return [stored];
  const rest = otherDays(stored, days);
  return rest.length > 0 ? [onDays(stored, rest)] : [];
}

/** Takes a day out of one period or, without an index, out of all. */
export function withoutDay(periods: Periods, day: PeriodDay, index?: number): Edited {
  const isMeant = (place: number): boolean => index === undefined || place === index;
  return tidied({ periods: periods.flatMap((stored, place) => (isMeant(place) ? lessDays(stored, [day]) : [stored])) });
}

/** The targets get the periods of `source`, in place of their own. */
export function withDayCopied(periods: Periods, source: PeriodDay, targets: readonly PeriodDay[]): Edited {
  const copied = periods.flatMap((stored) => {
    const days = readPeriod(stored)?.days;
    return days?.includes(source) ? [onDays(stored, [...days, ...targets])] : lessDays(stored, targets);
  });
  return tidied({ periods: copied });
}

/** The times after a drag. A period starts within its day, and lasts a step at least and a day at most. */
export function dragged({ from, to }: Times, grip: Grip, by: Micros, latestEnd = Infinity): Times {
  if (Math.abs(by) < STEP / 2) return { from, to };
  const snapped = (time: Micros): Micros => Math.round((time + by) / STEP) * STEP;
  if (grip === 'to') return { from, to: clamp(snapped(to), from + STEP, Math.min(from + DAY, latestEnd)) };
  if (grip === 'from') return { from: clamp(snapped(from), Math.max(0, to - DAY), Math.min(to, DAY) - STEP), to };
  const start = clamp(snapped(from), 0, DAY - STEP);
  return { from: start, to: start + to - from };
}
