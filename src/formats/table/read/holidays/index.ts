import type { System } from '../../../../engine/design/system';
import { refuse } from '../../../../engine/support/errors';
import type { Choices } from '../sheet/reading';
import { readTable } from '../sheet/readTable';
import type { FileContent } from '../../../text/fileText';
import { isCalendar, readCalendarHolidays } from './calendarFile';
import { readListedHolidays } from './listFile';
import type { HolidayReading } from './reading';

export { withFoundDays } from './spans';

/**
 * Reads iCalendar, a workbook, JSON, CSV or plain text. The system gives the years over which repeating events are
 * expanded, the zone of times in UTC, and the weekdays that are free. Throws a `DesignError` only for a file of which
 * nothing can be used.
 */
export async function readHolidayFile(
  content: FileContent,
  system: System,
  choices: Choices = {},
): Promise<HolidayReading> {
  const reading = await readTable(content, choices, {
    readText: (text) => (isCalendar(text) ? readCalendarHolidays(text, system, choices) : undefined),
    readSheet: (sheet) => readListedHolidays(sheet, system, choices),
  });
  if (reading.rows.length === 0) refuse('', 'There are no dates in it.');
  return reading;
}
