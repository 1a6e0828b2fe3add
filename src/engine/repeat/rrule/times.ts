import { sortedSet } from '../../support/sorted';
import { DAY, dayOf, HOUR, MINUTE, mod, SECOND, type Day, type Micros, type Wall } from '../../time/units';
import type { Frequency, RRule } from './parse';
import { cachedTimes } from './timesCache';

export const SHORT_PERIODS: Partial<Record<Frequency, Micros>> = { HOURLY: HOUR, MINUTELY: MINUTE, SECONDLY: SECOND };
const NO_TIMES: readonly Micros[] = [];

/** Whether the rule's periods are a day or shorter, so that BYSETPOS picks among times and not among days. */
export function picksWithinDay(rule: RRule): boolean {
  return rule.frequency === 'DAILY' || rule.frequency in SHORT_PERIODS;
}

/** The indexes that BYSETPOS picks from a set of this size. */
export function pickedIndexes(positions: readonly number[], size: number): number[] {
  return sortedSet(
    positions.map((nth) => (nth > 0 ? nth - 1 : size + nth)).filter((index) => index >= 0 && index < size),
  );
}

/** The times in one period of `length`: each finer unit is a BY list, or the trigger's own. */
function timesInPeriod(rule: RRule, time: Micros, length: Micros): Micros[] {
  const units: [Micros, number[]][] = [
    [HOUR, rule.hours ?? [Math.floor(time / HOUR)]],
    [MINUTE, rule.minutes ?? [Math.floor(time / MINUTE) % 60]],
    [SECOND, rule.seconds?.filter((second) => second < 60) ?? [Math.floor(time / SECOND) % 60]],
  ];
  let times = [time % SECOND];
  for (const [unit, values] of units) {
    if (unit >= length) continue;
    const coarser = times;
    times = [];
    for (const base of coarser) for (const value of values) times.push(base + value * unit);
  }
  const { positions } = rule;
  return positions && picksWithinDay(rule)
    ? pickedIndexes(positions, times.length).map((index) => times[index])
    : times;
}

function periodMayStart(rule: RRule, start: Micros, length: Micros): boolean {
  return (
    (rule.hours?.includes(Math.floor(start / HOUR)) ?? true) &&
    (length > MINUTE || (rule.minutes?.includes(Math.floor(start / MINUTE) % 60) ?? true)) &&
    (length > SECOND || (rule.seconds?.includes((start / SECOND) % 60) ?? true))
  );
}

export interface RuleTimes {
  perDay: number;
  /** Whether some days have other times than others, or none. */
  varies: boolean;
  on(day: Day): readonly Micros[];
}

/** The times of day of a rule, before its days are chosen. */
export function ruleTimes(rule: RRule, trigger: Wall): RuleTimes {
  const firstDay = dayOf(trigger);
  const time = trigger - firstDay * DAY;
  const length = SHORT_PERIODS[rule.frequency] ?? DAY;
  const innerTimes = cachedTimes(() => timesInPeriod(rule, time, length));
  const perPeriod = innerTimes(0).length;
  if (length === DAY) return { perDay: perPeriod, varies: perPeriod === 0, on: () => innerTimes(0) };

  // A day's times depend only on where the grid of periods stands at its midnight.
  const periodsPerDay = DAY / length;
  const byPhase = cachedTimes((phase) => {
    const inner = innerTimes(0);
    const times: Micros[] = [];
    for (let start = phase * length; start < DAY; start += rule.interval * length) {
      if (periodMayStart(rule, start, length)) for (const offset of inner) times.push(start + offset);
    }
    return times;
  });
  return {
    perDay: Math.ceil(periodsPerDay / rule.interval) * perPeriod,
    varies: true,
    on(day) {
      const phase = mod(Math.floor(time / length) - (day - firstDay) * periodsPerDay, rule.interval);
      return phase < periodsPerDay ? byPhase(phase) : NO_TIMES;
    },
  };
}
