import { expose } from 'comlink';
import { readSystem } from '../../../engine/design/system';
import type { SystemSettings } from '../../../engine/design/types';
import { readHolidayFile, type DateOrder, type HolidayReading } from '../../../formats/holidays';
import { refuseLargeFile } from '../../../formats/text/fileText';

async function read(
  source: File | string,
  system: SystemSettings,
  order: DateOrder | undefined,
): Promise<HolidayReading> {
  if (typeof source !== 'string') refuseLargeFile(source.size);
  return readHolidayFile(typeof source === 'string' ? source : await source.arrayBuffer(), readSystem(system), order);
}

const api = { read };

export type ImportApi = typeof api;

expose(api);
