import { toast } from '../../ui';
import { undo } from './index';

/** Says what the last edit did, and offers to take it back. The next change clears it, so it can undo no other. */
export function toastWithUndo(message: string): void {
  toast(message, { action: { label: 'Undo', run: undo } });
}
