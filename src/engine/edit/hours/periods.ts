// Periods are edited as they are stored, so that faulty ones and unknown keys are kept.
import { isRecord, keywordIn, numberIn } from '../../design/readKeys';
import { attempt } from '../../support/attempt';
import { CLOCK_SEASONS, formatSeasonEnd, parseSeasonEnd, type WrittenSeason } from '../../time/season';
import { timesIn, withKeys, type Times } from '../stored/keys';
import { writtenTimes } from '../window/spanTimes';

export type PeriodDay = number | 'workday' | 'holiday';

export const WEEKDAYS: readonly PeriodDay[] = [1, 2, 3, 4, 5, 6, 0];
/** In the order of the grid's rows. */
export const PERIOD_DAYS: readonly PeriodDay[] = [...WEEKDAYS, 'workday', 'holiday'];

export interface Period extends Times {
  days: readonly PeriodDay[];
  value: number;
  name?: string;
  season?: WrittenSeason;
}

export function inWeekOrder(days: readonly unknown[]): PeriodDay[] {
  return PERIOD_DAYS.filter((day) => days.includes(day));
}

const dayIn = (written: unknown): unknown => keywordIn(written, ['workday', 'holiday']) ?? numberIn(written);

/** Those of a stored period's days that can be read. */
export function daysIn(stored: unknown): PeriodDay[] {
  return inWeekOrder(
    Array.isArray(stored) ? stored.map(dayIn) : stored === undefined || stored === null ? WEEKDAYS : [],
  );
}

/** In its canonical spelling. Undefined for none, and for one with a fault. */
export function seasonIn(stored: unknown): WrittenSeason | undefined {
  if (!isRecord(stored)) return keywordIn(stored, CLOCK_SEASONS);
  const canonical = (end: unknown): string => formatSeasonEnd(parseSeasonEnd(String(end)));
  const { from, until = null } = stored;
  return attempt(() => ({ from: canonical(from), ...(until !== null && { until: canonical(until) }) }));
}

/** Undefined for one with a fault. */
export function readPeriod(stored: unknown): Period | undefined {
  if (!isRecord(stored)) return undefined;
  const [times, season, value] = [timesIn(stored), seasonIn(stored.season), numberIn(stored.value ?? 1)];
  const [days, name] = [stored.days ?? WEEKDAYS, stored.name ?? ''];
  if (!times || typeof value !== 'number' || typeof name !== 'string') return undefined;
  if (!Array.isArray(days) || !days.every((day) => PERIOD_DAYS.includes(dayIn(day) as PeriodDay))) return undefined;
  if (!season && stored.season !== undefined && stored.season !== null) return undefined;
  return { days: daysIn(days), ...times, value, name: name.trim() || undefined, season };
}

/** The whole week is stored as no key. */
export function writtenDays(days: readonly PeriodDay[]): PeriodDay[] | undefined {
  const ordered = inWeekOrder(days);
  return String(ordered) === String(WEEKDAYS) ? undefined : ordered;
}

export function writePeriod({ days, value, name, season, ...times }: Period): Record<string, unknown> {
  return withKeys(
    {},
    { days: writtenDays(days), ...writtenTimes(times), value: value === 1 ? undefined : value, season, name },
  );
}
