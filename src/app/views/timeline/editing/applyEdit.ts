import { isSchedule, type Patch, type ScheduleBlock } from '../../../../engine/edit/schedule/occurrence';
import {
  fixedDayOf,
  moveEnd,
  moveStart,
  moveWindow,
  STOPS_AT_MIDNIGHT,
} from '../../../../engine/edit/schedule/reshape';
import { InputError } from '../../../../engine/support/errors';
import { justAfter, type Instant } from '../../../../engine/time/units';
import { getModel, modelOf } from '../../../state/results';
import { designAfter, edit, getDesign, updateBlock } from '../../../state/stores';
import type { Item } from '../plot/items';

export type Grip = 'body' | 'start' | 'end';

/** Where the gripped part of a window is. */
export function gripInstant(item: Item, grip: Grip): Instant {
  return grip === 'end' ? item.to : item.from;
}

/** The keys to change when a part of a window is put at `to`. Throws an `InputError` that says why it cannot be. */
export function patchFor(block: ScheduleBlock, item: Item, grip: Grip, to: Instant): Patch {
  const day = grip !== 'end' && fixedDayOf(block, item.from);
  if (day && (to < day.from || to >= day.to)) throw new InputError(STOPS_AT_MIDNIGHT);
  if (grip === 'body') return moveWindow(block, item.from, to);
  if (grip === 'start') return moveStart(block, item.from, to);
  // Of windows that have merged, the last one ends them.
  const last = block.schedule.triggers.previous(item.to > item.from ? item.to : justAfter(item.from));
  return moveEnd(block, last, to);
}

/** Makes the block what it was with the patch laid over it, unless that is faulty. Gives the result. */
export function applyPatch({ id, raw }: ScheduleBlock, patch: Patch): ScheduleBlock {
  const design = getDesign();
  const restored = { ...design, blocks: design.blocks?.map((block) => (block.id === id ? raw : block)) };
  const next = designAfter(() => updateBlock(restored, id, patch));
  const result = modelOf(next).blockById.get(id);
  if (!isSchedule(result)) throw new InputError(result?.problems[0]?.message ?? 'The schedule is gone.');
  edit(() => next);
  return getModel().blockById.get(id) as ScheduleBlock;
}
