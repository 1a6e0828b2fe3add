// What the writers of all dialects share.
import { sortedSet } from '../../support/sorted';
import type { RuleWeekday } from '../rrule/parse';
import { SCHEDULER_TITLES, type CronFields, type Dialect } from './cron';
import { fail } from './fields';

/** The stretches of consecutive numbers, each as its first and last. */
export function runsOf(values: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const value of values) {
    const run = runs.at(-1);
    if (run?.[1] === value - 1) run[1] = value;
    else runs.push([value, value]);
  }
  return runs;
}

/** The distance between the values if it is always the same. */
export function stepOf(values: readonly number[]): number | undefined {
  const step = values[1] - values[0];
  return values.length > 1 && values.every((value, i) => value === values[0] + i * step) ? step : undefined;
}

/** "1,2,5-9". */
export function listed(values: readonly number[], joint: string, write: (value: number) => string): string {
  return runsOf(values)
    .flatMap(([first, last]) =>
      first === last ? write(first) : write(first) + (last - first > 1 ? joint : ',') + write(last),
    )
    .join(',');
}

export function lacks(dialect: Dialect, what: string): never {
  return fail(`${SCHEDULER_TITLES[dialect]} cannot say ${what}.`);
}

export const FROM_END = 'a day that is counted from the end of the month';
export const NEAREST = 'the weekday nearest to a date';
export const BOTH = 'a date that must also be a certain weekday';
export const EITHER = 'a date or else a weekday in one line';

export function plainWeekdays(weekdays: readonly RuleWeekday[]): number[] {
  return sortedSet(weekdays.filter(({ nth }) => nth === 0).map(({ weekday }) => weekday));
}

/** "A Monday among the 1st to the 7th" is the first Monday. */
export function withNthWeekday(cron: CronFields): CronFields {
  const { monthDays, weekdays, isEither } = cron;
  if (isEither || monthDays?.length !== 7 || stepOf(monthDays) !== 1 || weekdays?.length !== 1) return cron;
  const nth = monthDays[0] === -7 ? -1 : monthDays[6] / 7;
  const isNth = Number.isInteger(nth) && nth >= -1 && monthDays[0] >= -7 && weekdays[0].nth === 0 && !cron.nearWeekdays;
  return isNth ? { ...cron, monthDays: undefined, weekdays: [{ ...weekdays[0], nth }] } : cron;
}
