import { openHolidayDialog } from './holidayDialog';

/** Offers the public holidays of these years, for the region that the design's dates come from. */
export function extendHolidays(fromYear: number, toYear: number): void {
  openHolidayDialog({ name: 'region', extend: { from: fromYear, to: toYear } });
}
