import { readDesignFile, refuseLargeFile } from '../../../formats/design/readDesignFile';
import { openDialog } from '../stores';
import { offered } from '../stores/offeredFile';
import { openIncoming, refuseIncoming } from './incoming';

/** A design may have been saved under any name, so the content has the last word. */
async function isHolidayFile(file: File): Promise<boolean> {
  return /\.(ics|ical|[ct]sv|txt)$/i.test(file.name) && !/^\s*\{/.test(await file.slice(0, 100).text());
}

/** Each becomes a design of its own, and the last good one stays open. A list of holidays goes to its import. */
export async function readFiles(files: readonly File[]): Promise<void> {
  const refusals: [string, unknown][] = [];
  let holidays: File | undefined;
  for (const file of files) {
    const source = `“${file.name}”`;
    try {
      if (await isHolidayFile(file)) {
        if (holidays) throw new Error('Holidays are imported one file at a time.');
        holidays = file;
        continue;
      }
      refuseLargeFile(file.size);
      openIncoming(source, readDesignFile(await file.arrayBuffer()));
    } catch (error) {
      refusals.push([source, error]);
    }
  }
  // Last, because opening a design clears the messages.
  for (const [source, error] of refusals) refuseIncoming(source, error);
  offered.file = holidays;
  if (holidays) openDialog('holidayImport');
}
