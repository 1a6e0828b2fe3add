import type { Patch } from '../../../../engine/edit/schedule/occurrence';
import { patchOfWhole, scheduleAt, schedulesOf, type ScheduleBlock } from '../../../../engine/model/eras';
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
import { editEra } from '../../../state/stores/editedEra';
import type { Timetable } from '../../../../engine/repeat/schedule';
import type { Row } from '../plot/rows';

export type Grip = 'body' | 'start' | 'end';

/** Where the gripped part of a window is. */
export function gripInstant(item: Item, grip: Grip): Instant {
  return grip === 'end' ? item.to : item.from;
}

/** Of windows that have merged, the last one ends them. */
function grippedTrigger({ triggers }: Timetable, item: Item, grip: Grip): Instant {
  return grip === 'end' ? triggers.previous(item.to > item.from ? item.to : justAfter(item.from)) : item.from;
}

/** The era whose window is gripped. */
export function scheduleGripped({ block }: Row, item: Item, grip: Grip): ScheduleBlock | undefined {
  return block.schedule && scheduleAt(block, grippedTrigger(block.schedule, item, grip));
}

/** The keys to change when a part of a window is put at `to`. Throws an `InputError` that says why it cannot be. */
export function patchFor(block: ScheduleBlock, item: Item, grip: Grip, to: Instant): Patch {
  const day = grip !== 'end' && fixedDayOf(block, item.from);
  if (day && (to < day.from || to >= day.to)) throw new InputError(STOPS_AT_MIDNIGHT);
  if (grip === 'body') return moveWindow(block, item.from, to);
  if (grip === 'start') return moveStart(block, item.from, to);
  return moveEnd(block, grippedTrigger(block.schedule, item, grip), to);
}

/** Makes the block what it was with the patch laid over that era, unless that is faulty. Gives the era as it then is. */
export function applyPatch(block: ScheduleBlock, patch: Patch): ScheduleBlock {
  const { id, raw, era: { whole = raw, index = 0 } = {} } = block;
  const design = getDesign();
  const restored = { ...design, blocks: design.blocks?.map((other) => (other.id === id ? whole : other)) };
  const next = designAfter(() => updateBlock(restored, id, patchOfWhole(block, patch)));
  const result = modelOf(next).blockById.get(id);
  if (!result?.schedule) throw new InputError(result?.problems[0]?.message ?? 'The schedule is gone.');
  edit(() => next);
  editEra(id, index);
  return schedulesOf(getModel().blockById.get(id))[index];
}
