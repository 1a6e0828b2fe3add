import { withAccepted, type Finding } from '../design/finding';
import { toDate, toDay } from '../time/calendar';
import { justBefore } from '../time/units';
import { dayInWords } from '../words/time';
import type { Model } from './model';

/** Holiday lists go by calendar years, so the list has run out once the span reaches a year that it has nothing in. */
export function holidaysEnd({ system: { holidays, clock, span, settings }, blocks }: Model): Finding[] {
  if (holidays.isEmpty || !blocks.some((block) => block.usesHolidays)) return [];
  const fromYear = toDate(holidays.lastDay).year + 1;
  const toYear = clock.read(justBefore(span.to)).year;
  if (toYear < fromYear) return [];
  const finding: Finding = {
    code: 'holidays-end',
    severity: 'warning',
    at: Math.max(span.from, clock.startOfDay(toDay(fromYear, 1, 1))),
    count: 1,
    title: `The holidays end on ${dayInWords(holidays.lastDay)}, but the span reaches ${toYear}`,
    detail: `From ${fromYear} on, no day counts as a holiday.`,
    fixes: [{ kind: 'extend-holidays', label: 'Extend the holidays', fromYear, toYear }],
  };
  return withAccepted([finding], settings.accept);
}
