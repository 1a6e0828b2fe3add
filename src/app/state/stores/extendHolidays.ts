import type { Years } from '../../../formats/table/read/holidays/spans';
import { openDialog } from './index';

let missingYears: Years | undefined;

/** The years that the region dialog was opened to add, if it was opened for that. */
export function yearsToExtend(): Years | undefined {
  return missingYears;
}

export function pickHolidaysByRegion(): void {
  missingYears = undefined;
  openDialog('holidayRegion');
}

/** Offers the public holidays of these years, for the region that the design's dates come from. */
export function extendHolidays(fromYear: number, toYear: number): void {
  missingYears = { from: fromYear, to: toYear };
  openDialog('holidayRegion');
}
