import { refuse } from './errors';
import { groupDigits } from './text';

export const LIMITS = {
  fileBytes: 10 * 1024 * 1024,
  nesting: 32,
  blocks: 5000,
  holidays: 50_000,
  rows: 5_000_000,
  totalsInPage: 500_000,
  zones: 1000,
  connections: 50_000,
  periods: 1000,
  specialDays: 1000,
  /** Of one special day. */
  specialPeriods: 100,
  /** Characters in a line of hours. */
  hoursText: 50_000,
  typedSpecialDays: 200,
  shifts: 100,
  crews: 200,
  patternDays: 3660,
  overrides: 50_000,
  /** Of any length in a check of rest and hours, which looks this far past a range. */
  dutyDays: 3660,
  /** From a date on, in one block. */
  changes: 500,
  /** Of one product: the highest power of time, and the number of frequencies. */
  degree: 16,
  frequencies: 200,
} as const;

export function refuseAbove(limit: number, count: number, what: string, path: string): void {
  if (count <= limit) return;
  const message = `There are ${groupDigits(count)} ${what}; the limit is ${groupDigits(limit)} ${what}.`;
  refuse(path, message);
}

export function refuseTooManyRows(count: number): void {
  if (count <= LIMITS.rows) return;
  const message = 'The result would pass the limit of 5 million rows in one listing or export. Choose a shorter range.';
  refuse('', message);
}

/** Holds the limit on rows over several parts. `count` may stop once it has passed the `room` that is left. */
export function refuseTooManyInAll<T>(parts: Iterable<T>, count: (part: T, room: number) => number): void {
  let total = 0;
  for (const part of parts) refuseTooManyRows((total += count(part, LIMITS.rows - total)));
}
