import { refuse } from '../../../../engine/support/errors';
import { LIMITS } from '../../../../engine/support/limits';
import { groupDigits } from '../../../../engine/support/text';
import type { DaySpan } from '../../../../engine/time/daySet';
import type { Reading } from '../sheet/reading';

/** The command line promises these names. */
export const HOLIDAY_ROLES = [
  'start',
  'end',
  'day-after',
  'days',
  'name',
  'year',
  'month',
  'day',
  'weekday',
  'time',
  'holiday',
  'workday',
  'filter',
  'ignore',
] as const;

export type HolidayRole = (typeof HOLIDAY_ROLES)[number];

export interface FoundDays extends DaySpan {
  /** Set on a make-up day: one that is worked although its weekday is free. */
  isWorked?: boolean;
}

export type HolidayReading = Reading<HolidayRole, FoundDays>;

export function refuseManyHolidays(count: number): void {
  if (count > LIMITS.holidays)
    refuse('', `There are too many entries; the limit is ${groupDigits(LIMITS.holidays)} holidays.`);
}
