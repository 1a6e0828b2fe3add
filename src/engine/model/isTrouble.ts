import type { FindingCode } from '../design/codes';
import type { ModelBlock } from './model';

export type ClockTrouble = Extract<FindingCode, 'gap' | 'overlap' | 'window-crosses-change'>;

/** Whether this is still to be marked on the block. Without `autocorrect` a gap or an overlap is an error, so it always is. */
export function isTrouble(block: ModelBlock | undefined, kind: ClockTrouble): boolean {
  if (!block?.accepted.includes(kind)) return true;
  return kind !== 'window-crosses-change' && block.schedule?.autocorrect === false;
}
