import type { ModelBlock } from '../../engine/model/model';
import { emptyWindows } from '../../engine/repeat/incidents';
import type { Range } from '../../engine/time/units';
import { dayInWords } from '../../engine/words/time';
import type { ExportNote } from './exportFormats';

/** `result` says what the format makes of such a window. */
export function emptyWindowNotes(blocks: readonly ModelBlock[], { from, to }: Range, result: string): ExportNote[] {
  return blocks.flatMap(({ id, schedule, schedules = [] }) => {
    const [first, ...others] = schedules.flatMap((era) => emptyWindows(era, from, to));
    if (first === undefined) return [];
    const day = dayInWords(schedule!.clock.dayAt(first));
    const more = others.length > 0 ? ` So it is with ${others.length} more.` : '';
    return { block: id, message: `The clocks jump over its window of ${day}, which ${result}.${more}` };
  });
}
