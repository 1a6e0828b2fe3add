import type { System } from '../../../../engine/design/system';
import { weekdayOf } from '../../../../engine/time/calendar';
import type { DaySpan } from '../../../../engine/time/daySet';
import { leftOut, type Outcome } from '../sheet/reading';
import type { FoundDays } from './reading';

const WEEK_DAYS = 7;

export function touchesWeekend({ first, last }: DaySpan, { workdays }: System): boolean {
  const days = Array.from({ length: Math.min(WEEK_DAYS, last - first + 1) }, (_, index) => first + index);
  return days.some((day) => !workdays.includes(weekdayOf(day)));
}

/** Days that the file calls working days. Only those on free weekdays are news. */
export function asWorked(spans: readonly DaySpan[], system: System): Outcome<FoundDays> {
  const results = spans.filter((span) => touchesWeekend(span, system)).map((span) => ({ ...span, isWorked: true }));
  return results.length > 0 ? { status: 'read', results } : leftOut('Marked as a working day.');
}
