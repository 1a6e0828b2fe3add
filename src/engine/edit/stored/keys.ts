// Parts of a block as they are stored, where any key may hold anything.
import { spanTimes } from '../../blocks/wallClock';
import { isRecord } from '../../design/readKeys';
import { attempt } from '../../support/attempt';
import { formatDate } from '../../time/dateTimeText';
import type { DaySpan } from '../../time/daySet';
import type { Micros } from '../../time/units';

/** Since the midnight that starts a period's or a shift's day, so `to` may lie in the next. */
export interface Times {
  from: Micros;
  to: Micros;
}

export function keysIn(stored: unknown): Record<string, unknown> {
  return isRecord(stored) ? stored : {};
}

export function listIn(stored: unknown): unknown[] {
  return Array.isArray(stored) ? stored : [];
}

/** A copy with some keys changed. `undefined` removes a key. */
export function withKeys(stored: unknown, keys: Record<string, unknown>): Record<string, unknown> {
  const all = Object.entries({ ...keysIn(stored), ...keys });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

export function timesIn(stored: unknown): Times | undefined {
  const { from, to } = keysIn(stored);
  return typeof from === 'string' && typeof to === 'string' ? attempt(() => spanTimes({ from, to })) : undefined;
}

/** An empty list is stored as no key. */
export function orNothing<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

export function datesOf({ first, last }: DaySpan): { date: string; until: string | undefined } {
  return { date: formatDate(first), until: last > first ? formatDate(last) : undefined };
}
