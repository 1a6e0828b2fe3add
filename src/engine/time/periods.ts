import { pad } from '../support/text';
import { firstDayOfMonth, monthIndexOf, toDate, toDay, weekdayOf } from './calendar';
import type { Clock } from './clock';
import { formatDate } from './dateTimeText';
import { DAY, mod, type Day, type Micros, type Range } from './units';

export const PERIOD_NAMES = ['day', 'week', 'month', 'year'] as const;
export type PeriodName = (typeof PERIOD_NAMES)[number];
export const DEFAULT_PERIOD: PeriodName = 'month';

export interface Period extends Range {
  /** "2026-03-29", "2026-W13", "2026-03" or "2026". */
  label: string;
  firstDay: Day;
  /** How much longer clock changes made it; negative if shorter. */
  gained: Micros;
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

/** The periods of a clock that a range touches, cut to it. A day that the zone skips is not among them. */
export function* periodsOf(clock: Clock, by: PeriodName, range: Range): Generator<Period> {
  const { scale } = clock;
  for (let from = range.from, day = clock.dayAt(from); from < range.to;) {
    const [firstDay, nextDay, label] = AROUND[by](day);
    const [start, end] = [clock.startOfDay(firstDay), clock.startOfDay(nextDay)];
    const to = Math.min(end, range.to);
    day = nextDay;
    if (to <= from) continue;
    const onTheWall =
      (to < end ? clock.wallAt(to) : nextDay * DAY) - (from > start ? clock.wallAt(from) : firstDay * DAY);
    const gained = scale.toUnix(to) - scale.toUnix(from) - onTheWall;
    yield { label, from, to, firstDay, gained, isCut: from > start || to < end };
    from = to;
  }
}
