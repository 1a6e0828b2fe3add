import { FORMAT, NEWEST_VERSION } from '../../../engine/design/schema';
import { copyText, toast } from '../../ui';
import { selectedFragment } from '../stores';
import { refuseIncoming } from './incoming';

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

/** Copied blocks join the open design; a whole design or a share link opens as a new one; other schedules are previewed. */
export async function pasteText(text: string): Promise<void> {
  try {
    await (await import('./readPaste')).readPaste(text);
  } catch (error) {
    refuseIncoming('The pasted text', error);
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
