import { InputError, refuse } from '../../engine/support/errors';
import { groupDigits } from '../../engine/support/text';
import { LIMITS } from '../../engine/support/limits';
import type { DaySpan } from '../../engine/time/daySet';

export type DateOrder = 'dmy' | 'mdy';

export interface HolidayReading {
  holidays: DaySpan[];
  /** What could not be read. */
  faults: { line: number; message: string }[];
  /** The lines above the first date that were taken for titles. */
  headings: number[];
  /** Set if dates were left out because day and month cannot be told apart: the first, and its two readings in words. */
  question?: { line: number; text: string } & Record<DateOrder, string>;
}

/** Adds the holidays of one row or event, or else the cause of its `InputError`. */
export function collect(reading: HolidayReading, line: number, read: () => Iterable<DaySpan>): void {
  try {
    for (const holiday of read()) if (reading.holidays.push(holiday) > LIMITS.holidays) break;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.faults.push({ line, message: error.message });
  }
  if (reading.holidays.length > LIMITS.holidays) refuseTooManyHolidays();
}

export function refuseTooManyHolidays(): never {
  return refuse('', `There are too many entries; the limit is ${groupDigits(LIMITS.holidays)} holidays.`);
}
