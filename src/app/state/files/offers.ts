// Hands files that are no designs to the dialogs that preview them.
import { closeDialog, openDialog } from '../stores';
import { offered, type OfferedSchedules, type Source } from '../stores/offeredFile';
import { refuseIncoming } from './incoming';

/** To start a sentence with. */
export function sourceName(source: Source): string {
  return typeof source === 'string' ? 'The pasted text' : `“${source.name}”`;
}

export function offerHolidays(source: Source): void {
  if (offered.file === undefined) offered.file = source;
  else refuseIncoming(sourceName(source), new Error('Holidays are imported one file at a time.'));
}

/** Schedules come first, so that holidays join the design that they make. */
export function showOffered(schedules: OfferedSchedules[]): void {
  offered.schedules = schedules;
  if (schedules.length > 0) openDialog('opening');
  else if (offered.file !== undefined) openDialog('holidayImport');
  else closeDialog();
}
