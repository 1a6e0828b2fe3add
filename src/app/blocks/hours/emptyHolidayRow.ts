import { daysIn } from '../../../engine/edit/hours/periods';
import { keysIn, listIn } from '../../../engine/edit/stored/keys';

/** What holds on holidays while no period names them. It reads the stored keys, as those may have faults. */
export function emptyHolidayRow(raw: Record<string, unknown>, skipsHolidays: boolean, otherwise?: string): string {
  const own = listIn(raw.specialDays)
    .map(keysIn)
    .filter(({ days }) => daysIn(days).includes('holiday'));
  if (own.length > 0)
    return `${own.some(({ dates, season }) => !dates && !season) ? '' : 'partly '}set by the special days below`;
  const off = otherwise ? `${otherwise}, as at other times` : 'off';
  if (skipsHolidays) return off;
  // The weekdays' rows also show the periods of workdays, which a holiday never has.
  const days = listIn(raw.periods).flatMap((period) => daysIn(keysIn(period).days));
  if (!days.includes('workday')) return 'as on their weekday';
  return days.some((day) => typeof day === 'number') ? 'as their weekday, less Workdays' : off;
}
