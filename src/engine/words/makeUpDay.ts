import type { Day } from '../time/units';
import type { WorkCalendar } from '../time/workdays';

export const MAKE_UP_DAY = 'Make-up workday';

/** "Make-up workday: For National Day". Undefined for any other day, and where a holiday overrules it. */
export function makeUpDayInWords(calendar: WorkCalendar, day: Day): string | undefined {
  if (!calendar.extraWorkdays.has(day) || !calendar.isWorkday(day)) return undefined;
  return [MAKE_UP_DAY, calendar.extraWorkdays.nameOf(day)].filter(Boolean).join(': ');
}
