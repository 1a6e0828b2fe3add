import { withoutOverridesOn } from '../../../engine/edit/rota/overrides';
import type { Patch } from '../../../engine/edit/window/held';
import type { BlockOfType } from '../../../engine/model/model';
import { edit, updateBlock } from '../../state/stores';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import { toast } from '../../ui';
import { crewDaysInWords, daysOfItem } from './crewDays';
import { windowInWords } from './moving';
import { heldOf, isMovable, type Pointed } from './pointed';

export function editPointed({ block }: Pointed, patch: Patch): void {
  edit((design) => updateBlock(design, block.id, patch));
}

/** What Delete does: it takes that one window, or that leave, and never the block. */
export function removePointed(pointed: Pointed | undefined): void {
  if (!pointed) return toast('Choose a window to take it away. To delete a block, select its card.');
  const { block, item } = pointed;
  if (!isMovable(pointed))
    return toast(item.ghost ? 'That one is gone already.' : `${block.label} has no windows of its own to take away.`);
  const held = heldOf(pointed);
  if (held) {
    editPointed(pointed, held.alone(undefined));
    return toastWithUndo(`${block.label} is skipped on ${windowInWords(held)}.`);
  }
  const days = daysOfItem(pointed)!;
  editPointed(pointed, withoutOverridesOn(block as BlockOfType<'rota'>, days));
  toastWithUndo(`${crewDaysInWords(pointed, days)}: back to the pattern.`);
}
