import { sameJson } from '../../support/sameJson';
import { DAY, type Micros } from '../../time/units';
import type { Times } from '../stored/keys';
import { PERIOD_DAYS, type Period, type PeriodDay } from './periods';

/** A period, or its part before or after midnight, on one row of the grid. */
export interface Bar extends Times {
  index: number;
  period: Period;
  /** The one of the period's days that it stands for: a bar on Monday may be Sunday's, or the workdays'. */
  day: PeriodDay;
  isAfterMidnight: boolean;
  /** How many layers of earlier periods lie under it. */
  depth: number;
  /** A row is split where a season's period lies on others, which still hold for the rest of the year. */
  half?: 'upper' | 'lower';
  /** Its longest stretch that no later period covers. */
  uncovered: Times;
}

const overlap = (a: Times, b: Times): boolean => a.from < b.to && b.from < a.to;

function longestUncovered(bar: Times, later: readonly Times[]): Times {
  let [longest, from] = [{ from: bar.from, to: bar.from }, bar.from];
  const covers = later.filter((other) => overlap(bar, other)).sort((a, b) => a.from - b.from);
  for (const cover of [...covers, { from: bar.to, to: bar.to }]) {
    if (cover.from - from > longest.to - longest.from) longest = { from, to: cover.from };
    from = Math.max(from, cover.to);
  }
  return longest;
}

function laidOut(bars: readonly Bar[]): Bar[] {
  const isLower = bars.map(
    ({ period: { season }, ...times }, at) =>
      season !== undefined &&
      bars.slice(0, at).some((under) => overlap(times, under) && !sameJson(under.period.season, season)),
  );
  const isSplit = isLower.includes(true);
  return bars.map((bar, at) => ({
    ...bar,
    ...(isSplit && { half: isLower[at] ? 'lower' : 'upper' }),
    uncovered: longestUncovered(
      bar,
      bars.filter((_, other) => other > at && isLower[other] === isLower[at]),
    ),
  }));
}

/** The bars of each of `PERIOD_DAYS`, lowest first. Periods on workdays also show on the usual workdays' rows. */
export function barsOf(periods: readonly (Period | undefined)[], workdays: readonly number[]): Bar[][] {
  const rows = PERIOD_DAYS.map((): Bar[] => []);
  function put(row: PeriodDay, bar: Omit<Bar, 'depth' | 'uncovered'>): void {
    if (bar.to <= bar.from) return;
    const bars = rows[PERIOD_DAYS.indexOf(row)];
    const depth = bars.reduce((most, under) => (overlap(bar, under) ? Math.max(most, under.depth + 1) : most), 0);
    bars.push({ ...bar, depth, uncovered: bar });
  }
  for (const [index, period] of periods.entries()) {
    for (const day of period?.days ?? []) {
      const { from, to, days } = period!;
      const base = { index, period: period!, day };
      for (const row of day === 'workday' ? [day, ...workdays.filter((each) => !days.includes(each))] : [day]) {
        put(row, { ...base, from, to: Math.min(to, DAY), isAfterMidnight: false });
        if (typeof row === 'number') put((row + 1) % 7, { ...base, from: 0, to: to - DAY, isAfterMidnight: true });
      }
    }
  }
  return rows.map(laidOut);
}

/** The bars of periods without days. What runs past midnight is another day's, and is left out. */
export function barsOfOneDay(periods: readonly (Period | undefined)[]): Bar[] {
  return barsOf(
    periods.map((period) => period && { ...period, days: PERIOD_DAYS.slice(0, 1) }),
    [],
  )[0];
}

/** The topmost bar that reaches into a stretch of time. */
export function barAt(bars: readonly Bar[], from: Micros, length: Micros): Bar | undefined {
  return bars.findLast((bar) => overlap(bar, { from, to: from + length }));
}
