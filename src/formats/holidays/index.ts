import type { System } from '../../engine/design/system';
import { refuse } from '../../engine/support/errors';
import { readFileText } from '../text/fileText';
import { readCalendarHolidays } from './calendarFile';
import { readListedHolidays } from './listFile';
import type { DateOrder, HolidayReading } from './reading';
import { distinct } from './spans';

export type { DateOrder, HolidayReading } from './reading';
export { withHolidays } from './spans';

/**
 * Reads iCalendar, CSV or plain text. The system gives the years over which repeating events are expanded, and the zone
 * of times in UTC. Throws a `DesignError` only for a file of which nothing can be used.
 */
export function readHolidayFile(
  content: Uint8Array | ArrayBuffer | string,
  system: System,
  order?: DateOrder,
): HolidayReading {
  const text = readFileText(content).replace(/\r\n?/g, '\n');
  const isCalendar = /^[ \t]*BEGIN:[ \t]*V(CALENDAR|EVENT)/im.test(text);
  const reading = isCalendar ? readCalendarHolidays(text, system) : readListedHolidays(text, order);
  if (reading.holidays.length + reading.faults.length === 0 && !reading.question)
    refuse('', isCalendar ? "The calendar has no events, or none in the design's years." : 'There are no dates in it.');
  return { ...reading, holidays: distinct(reading.holidays) };
}
