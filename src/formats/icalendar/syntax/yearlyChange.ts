import { toDate, toDay, weekdayOf } from '../../../engine/time/calendar';
import { DAY, dayOf, type Wall } from '../../../engine/time/units';
import { ruleDayIn, type RuleChange, type RuleDay } from '../../../engine/time/zoneRule';

/** "The Friday before the last Sunday" is a weekday rule with a time two days before midnight. */
const SHIFTS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];
const PLAIN_YEAR = 2001;

/** The rule that gives these wall times, one in each year from the first one's on. */
export function yearlyChange(walls: readonly Wall[]): RuleChange | undefined {
  for (const shift of SHIFTS) {
    const first = dayOf(walls[0]) - shift;
    const { year, month, day } = toDate(first);
    const time = walls[0] - first * DAY;
    const candidates: RuleDay[] = [
      ...[5, 1, 2, 3, 4].map((week): RuleDay => ({ kind: 'weekday', month, week, weekday: weekdayOf(first) })),
      { kind: 'julian', day: toDay(PLAIN_YEAR, month, day) - toDay(PLAIN_YEAR, 1, 0) },
    ];
    const found = candidates.find((rule) => walls.every((wall, n) => wall === ruleDayIn(year + n, rule) * DAY + time));
    if (found) return { day: found, time };
  }
  return undefined;
}
