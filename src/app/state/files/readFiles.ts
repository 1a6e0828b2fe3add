import { readDesignFile, refuseLargeFile } from '../../../formats/design/readDesignFile';
import { kindOf } from '../../../formats/fileKinds';
import { prepareModel } from '../results/prepareModel';
import { offered, type OfferedSchedules } from '../stores/offeredFile';
import { openIncoming, refuseIncoming } from './incoming';
import { offerHolidays, showOffered, sourceName } from './offers';

/** Each design opens as its own, and the last good one stays open. Other files go to their dialogs, one by one. */
export async function readFiles(files: readonly File[]): Promise<void> {
  const refusals: [string, unknown][] = [];
  const schedules: OfferedSchedules[] = [];
  const holidays: File[] = [];
  for (const file of files) {
    try {
      refuseLargeFile(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const kind = kindOf(bytes, file.name);
      if (kind === 'design') {
        const design = readDesignFile(bytes);
        await prepareModel(design);
        openIncoming(sourceName(file), design);
      } else if (kind === 'holidays') holidays.push(file);
      else schedules.push({ source: file, kind });
    } catch (error) {
      refusals.push([sourceName(file), error]);
    }
  }
  // Last, because opening a design clears the messages.
  for (const [source, error] of refusals) refuseIncoming(source, error);
  delete offered.file;
  holidays.forEach(offerHolidays);
  if (schedules.length + holidays.length > 0) showOffered(schedules);
}
