import type { System } from '../../../../engine/design/system';
import { quote } from '../../../../engine/support/text';
import { toDate, weekdayOf } from '../../../../engine/time/calendar';
import type { DaySpan } from '../../../../engine/time/daySet';
import { leftOut, Unanswered, type Choices, type Outcome } from '../sheet/reading';
import { findDates } from '../sheet/writtenDates';
import type { FoundDays } from './reading';
import { saysWorked } from './words';

const WEEK_DAYS = 7;

export function touchesWeekend({ first, last }: DaySpan, { workdays }: System): boolean {
  const days = Array.from({ length: Math.min(WEEK_DAYS, last - first + 1) }, (_, index) => first + index);
  return days.some((day) => !workdays.includes(weekdayOf(day)));
}

/** By its name or kind. In any language, a weekend day that is named after another date may be worked in its place. */
export function isMakeUp(span: DaySpan, kinds: readonly string[], system: System, { makeUp }: Choices): boolean {
  const { first, last, name = '' } = span;
  if ([name, ...kinds].some(saysWorked)) return true;
  if (first !== last || !touchesWeekend(span, system)) return false;
  const own = toDate(first);
  const dates = findDates(name).map(({ day, month }) => [day, month].join());
  if (dates.every((date) => date === `${own.day},${own.month}` || date === `${own.month},${own.day}`)) return false;
  if (makeUp !== undefined) return makeUp === 'yes';
  throw new Unanswered({
    topic: 'makeUp',
    text: `${quote(name)} is on a weekend, and names another date. Are such days worked?`,
    answers: [
      { label: 'Make-up days', choices: { makeUp: 'yes' } },
      { label: 'Days off', choices: { makeUp: 'no' } },
    ],
  });
}

/** Days that the file calls working days. Only those on free weekdays are news. */
export function asWorked(spans: readonly DaySpan[], system: System): Outcome<FoundDays> {
  const results = spans.filter((span) => touchesWeekend(span, system)).map((span) => ({ ...span, isWorked: true }));
  return results.length > 0 ? { status: 'read', results } : leftOut('Marked as a working day.');
}
