import { pad } from '../support/text';
import { firstDayOfMonth, monthIndexOf, toDate, toDay, weekdayOf } from './calendar';
import type { Clock } from './clock';
import { formatDate } from './dateTimeText';
import { DAY, mod, type Day, type Instant, type Micros, type Range } from './units';

export const PERIOD_NAMES = ['day', 'week', 'month', 'year'] as const;
export type PeriodName = (typeof PERIOD_NAMES)[number];
export const DEFAULT_PERIOD: PeriodName = 'month';

export interface Period extends Range {
  /** "2026-03-29", "2026-W13", "2026-03" or "2026". */
  label: string;
  firstDay: Day;
  /** How much longer clock changes made it; negative if shorter. */
  gained: Micros;
  /** Its instants. There are several parts only where the clock goes back over its first or last midnight. */
  parts: Range[];
  /** Whether the range holds only a part of it. */
  isCut: boolean;
}

/** For a day, its period's first day, the next period's, and the label. */
const AROUND: Record<PeriodName, (day: Day) => [first: Day, next: Day, label: string]> = {
  day: (day) => [day, day + 1, formatDate(day)],
  week(day) {
    const monday = day - mod(weekdayOf(day) - 1, 7);
    // A week belongs to the year of its Thursday.
    const { year } = toDate(monday + 3);
    return [monday, monday + 7, `${year}-W${pad(Math.floor((monday + 3 - toDay(year, 1, 1)) / 7) + 1)}`];
  },
  month(day) {
    const month = monthIndexOf(day);
    return [firstDayOfMonth(month), firstDayOfMonth(month + 1), formatDate(day).slice(0, 7)];
  },
  year(day) {
    const { year } = toDate(day);
    return [toDay(year, 1, 1), toDay(year + 1, 1, 1), String(year)];
  },
};

/** The time that is lived again on the date before, if the clock goes back over the midnight that starts `day`. */
function relivedBefore(clock: Clock, day: Day): Instant[] {
  const midnight = clock.resolve(day * DAY);
  return midnight.kind === 'overlap' && midnight.transition < midnight.second
    ? [midnight.transition, midnight.second]
    : [];
}

/** The instants of a range at which the clock shows the days `[first, next)`. */
function partsOf(clock: Clock, first: Day, next: Day, range: Range): Range[] {
  const edges = [first, next]
    .flatMap((day) => [clock.startOfDay(day), ...relivedBefore(clock, day)])
    .sort((a, b) => a - b);
  return edges.flatMap((edge, index) => {
    const [from, to] = [Math.max(edge, range.from), Math.min(edges[index + 1], range.to)];
    return index % 2 === 0 && from < to ? { from, to } : [];
  });
}

/** The periods of a clock that a range touches, cut to it. A day that the zone skips is not among them. */
export function* periodsOf(clock: Clock, by: PeriodName, range: Range): Generator<Period> {
  const { scale } = clock;
  for (let day = clock.dayAt(range.from) - 1; clock.startOfDay(day) < range.to;) {
    const [firstDay, nextDay, label] = AROUND[by](day);
    const [start, end] = [clock.startOfDay(firstDay), clock.startOfDay(nextDay)];
    const parts = partsOf(clock, firstDay, nextDay, range);
    day = nextDay;
    if (parts.length === 0) continue;
    const from = parts[0].from;
    const to = from < end ? Math.min(end, range.to) : parts[0].to;
    const onTheWall =
      (to === end ? nextDay * DAY : clock.wallAt(to)) - (from === start ? firstDay * DAY : clock.wallAt(from));
    const gained = parts.reduce((sum, part) => sum + scale.toUnix(part.to) - scale.toUnix(part.from), -onTheWall);
    yield { label, from, to, parts, firstDay, gained: from < end ? gained : 0, isCut: from > start || to < end };
  }
}
