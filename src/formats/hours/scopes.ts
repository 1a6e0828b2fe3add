// The dates that a clause, a period or a special day is for, and what two of them have in common.
import { InputError } from '../../engine/support/errors';
import { sameJson } from '../../engine/support/sameJson';
import { toDate, toDay, weekdayOf } from '../../engine/time/calendar';
import type { DaySpan } from '../../engine/time/daySet';
import { findZone } from '../../engine/time/findZone';
import { formatMonthDay, parseSeason, seasonOf, type WrittenSeason } from '../../engine/time/season';
import { seasonLabel } from '../../engine/words/season';

/** With neither, it is all dates. */
export interface Scope {
  season?: WrittenSeason;
  dates?: readonly DaySpan[];
}

/** These years hold every calendar that a year can have. The first is a leap year. */
const SAMPLE_YEARS: DaySpan[] = [{ first: toDay(2028, 1, 1), last: toDay(2055, 12, 31) }];
const LEAP_YEAR: DaySpan[] = [{ first: toDay(2028, 1, 1), last: toDay(2028, 12, 31) }];

export const isAllDates = ({ season, dates }: Scope): boolean => !season && !dates;
const clockSeason = ({ season }: Scope): WrittenSeason | undefined => (typeof season === 'string' ? season : undefined);
const sizeOf = (runs: readonly DaySpan[]): number => runs.reduce((sum, { first, last }) => sum + last - first + 1, 0);

/** Summer time could be at any time of the year. */
function inSeason(written: WrittenSeason | undefined, runs: readonly DaySpan[]): readonly DaySpan[] {
  if (typeof written !== 'object') return runs;
  const season = seasonOf(parseSeason(written), findZone('UTC'));
  const inside: DaySpan[] = [];
  for (const { first, last } of runs)
    for (let day = first, next; day <= last; day = next) {
      next = season.runAround(day)[1];
      if (season.has(day)) inside.push({ first: day, last: Math.min(last, next - 1) });
    }
  return inside;
}

function commonRuns(a: Scope, b: Scope, years = SAMPLE_YEARS): readonly DaySpan[] {
  if (clockSeason(a) && clockSeason(b) && a.season !== b.season) return [];
  const both = b.dates?.flatMap((one) =>
    (a.dates ?? [one])
      .map(({ first, last }) => ({ first: Math.max(first, one.first), last: Math.min(last, one.last) }))
      .filter(({ first, last }) => first <= last),
  );
  return inSeason(b.season, inSeason(a.season, both ?? a.dates ?? years));
}

/** The weekdays on which both can hold at once. */
export function commonWeekdays(a: Scope, b: Scope): Set<number> {
  const weekdays = new Set<number>();
  for (const { first, last } of commonRuns(a, b))
    for (let day = first; day <= Math.min(last, first + 6); day++) weekdays.add(weekdayOf(day));
  return weekdays;
}

export function contains(outer: Scope, inner: Scope): boolean {
  if (isAllDates(outer)) return true;
  if ((outer.dates && !inner.dates) || (clockSeason(outer) && outer.season !== inner.season)) return false;
  const isCovered = (run: DaySpan): boolean => {
    const pieces = commonRuns(outer, { dates: [run] });
    return pieces.some((piece) => sizeOf([piece]) === sizeOf([run]));
  };
  return sameJson([outer.season, outer.dates], [inner.season, inner.dates]) || commonRuns(inner, {}).every(isCovered);
}

/** What two scopes share. Throws if a design has no way to say it. */
export function meet(a: Scope, b: Scope): Scope[] {
  const runs = commonRuns(a, b);
  if (runs.length === 0) return [];
  if (contains(a, b) || contains(b, a)) return [contains(a, b) ? b : a];
  if (a.dates || b.dates) return [{ dates: runs, season: clockSeason(a) ?? clockSeason(b) }];
  const rules = [a, b].map(({ season }) => parseSeason(season!));
  if (rules.some((rule) => typeof rule === 'string' || !('day' in rule.from && 'day' in rule.until))) {
    const [one, other] = rules.map((rule) => seasonLabel(rule));
    throw new InputError(
      `The dates that ${one} shares with ${other} differ by year, and cannot have hours of their own.`,
    );
  }
  return commonRuns(a, b, LEAP_YEAR).map(({ first, last }) => ({
    season: { from: formatMonthDay(toDate(first)), until: formatMonthDay(toDate(last)) },
  }));
}
