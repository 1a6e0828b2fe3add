import { BLOCKS, portsOfBlock } from '../../../engine/blocks/registry';
import { unusedName } from '../../../engine/edit/edits';
import { InputError } from '../../../engine/support/errors';
import { hoursBlock } from '../../../formats/hours/readHours';
import { blockColor, leastUsedColor } from '../../ui/colors';
import { freeSpot } from '../canvas/freeSpot';
import { revealWith } from '../canvas/viewport';
import { getModel } from '../results/model';
import { blocksOf, insertBlock } from '../stores';
import { dismissBanner, showBanner } from '../stores/banners';
import { toastWithUndo } from '../stores/toastWithUndo';

/** Hours have no zone to ask for, so they join the open design at once. Its inspector shows what was understood. */
export function pasteHours(text: string): void {
  dismissBanner('hours');
  try {
    const block = hoursBlock(text, getModel().system.workdays);
    const others = blocksOf(getModel().design);
    const name = unusedName(BLOCKS.hours.title, new Set(others.map((other) => other.name)));
    const position = freeSpot(portsOfBlock('hours', block));
    const id = insertBlock({ ...block, name, color: leastUsedColor(others.map(blockColor)), position });
    if (!id) return;
    revealWith(id, []);
    toastWithUndo(`Added ${name}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const actions = error.suggestions.map((line, index) => ({
      label: index === 0 ? 'Use the first' : 'Use the second',
      run: () => pasteHours(line),
    }));
    const tone = actions.length > 0 ? 'info' : 'error';
    showBanner({ topic: 'hours', tone, title: 'The pasted hours were not added.', detail: error.message, actions });
  }
}
