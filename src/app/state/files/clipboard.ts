import { FORMAT, NEWEST_VERSION } from '../../../engine/design/schema';
import { salvage } from '../../../engine/model/salvage';
import { plural } from '../../../engine/support/text';
import { announce, copyText, toast } from '../../ui';
import { insertFragment, selectedFragment } from '../stores';
import { openIncoming, refuseIncoming } from './incoming';
import { LINK_START, openLink } from './openLink';

/** Copied blocks travel as a design file, so they are checked as one. Their system is only there to make it whole. */
const CARRIER = {
  format: FORMAT,
  version: NEWEST_VERSION,
  fragment: true,
  system: { startDateTime: '2000-01-01', timezone: 'UTC' },
};

/** Undefined if no block is selected. */
export function selectionText(): string | undefined {
  const fragment = selectedFragment();
  return fragment.blocks.length > 0 ? JSON.stringify({ ...CARRIER, ...fragment }) : undefined;
}

/** Copied blocks join the open design; a whole design or a share link opens as a new one. */
export async function pasteText(text: string): Promise<void> {
  const source = 'The pasted text';
  if (!text.trimStart().startsWith('{')) {
    if (text.includes(LINK_START)) await openLink(text.slice(text.indexOf(LINK_START)));
    else toast('The clipboard holds no blocks, design or share link.');
    return;
  }
  try {
    const { readDesignFile } = await import('../../../formats/design/readDesignFile');
    const design = readDesignFile(text);
    if (design.fragment !== true) return openIncoming(source, design);
    const { blocks = [], connections = [] } = salvage(design).design;
    announce(`Pasted ${plural(insertFragment({ blocks, connections }).length, 'block')}`);
  } catch (error) {
    refuseIncoming(source, error);
  }
}

export function copySelection(): void {
  const text = selectionText();
  if (text) void copyText(text, 'Selection');
}

export async function pasteFromClipboard(): Promise<void> {
  try {
    await pasteText(await navigator.clipboard.readText());
  } catch {
    toast('The browser did not allow reading the clipboard.', { tone: 'error' });
  }
}
