import { expose } from 'comlink';
import { readSystem } from '../../../engine/design/system';
import type { SystemSettings } from '../../../engine/design/types';
import type { Cycle } from '../../../engine/time/cycle';
import { readHolidayFile } from '../../../formats/table/read/holidays';
import type { HolidayReading } from '../../../formats/table/read/holidays/reading';
import { readPointFile } from '../../../formats/table/read/points';
import type { PointReading } from '../../../formats/table/read/points/reading';
import type { Choices } from '../../../formats/table/read/sheet/reading';
import { refuseLargeFile, type FileContent } from '../../../formats/text/fileText';
import type { Source } from '../../state/stores/offeredFile';

async function contentOf(source: Source): Promise<FileContent> {
  if (typeof source === 'string') return source;
  refuseLargeFile(source.size);
  return source.arrayBuffer();
}

const api = {
  async holidays(source: Source, system: SystemSettings, choices: Choices): Promise<HolidayReading> {
    return readHolidayFile(await contentOf(source), readSystem(system), choices);
  },
  async points(source: Source, system: SystemSettings, choices: Choices, cycle?: Cycle): Promise<PointReading> {
    return readPointFile(await contentOf(source), readSystem(system).clock, choices, cycle);
  },
};

export type ImportApi = typeof api;

expose(api);
