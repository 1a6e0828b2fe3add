// Rules that pick by place among the weekdays, where the nth workday is nearly always meant.
import type { Frequency, RRule } from './rrule/parse';
import type { WorkdayPeriod } from './workdaySeries';

export const PERIOD_OF_FREQUENCY: Partial<Record<Frequency, WorkdayPeriod>> = {
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};

/** Whether a rule picks by place among Monday to Friday or the system's weekdays, and so knows no holidays. */
export function countsWeekdays({ weekdays, positions }: RRule, workdays: readonly number[]): boolean {
  if (!positions || !weekdays || weekdays.length < 2 || weekdays.some(({ nth }) => nth !== 0)) return false;
  const days = weekdays.map(({ weekday }) => weekday).sort();
  return [[1, 2, 3, 4, 5], workdays.toSorted()].some((week) => week.join() === days.join());
}

/** The nth workdays that a rule which `countsWeekdays` stands in for. Undefined if the rule says more than they can. */
export function nthWorkdayMeant(rule: RRule): { workday: number[]; of: WorkdayPeriod } | undefined {
  const { frequency, interval, weekStart, positions = [], months } = rule;
  const rest = [
    rule.count,
    rule.until,
    rule.hours,
    rule.minutes,
    rule.seconds,
    rule.monthDays,
    rule.yearDays,
    rule.weeks,
  ];
  if (interval > 1 || (frequency === 'WEEKLY' && weekStart !== 1) || rest.some((part) => part !== undefined))
    return undefined;
  const quarters = positions.every((nth) => nth > 0) ? '1,4,7,10' : positions.every((nth) => nth < 0) && '3,6,9,12';
  const isQuarterly = frequency === 'MONTHLY' && months?.join() === quarters;
  const of = isQuarterly ? 'quarter' : months ? undefined : PERIOD_OF_FREQUENCY[frequency];
  return of && { workday: [...positions], of };
}
