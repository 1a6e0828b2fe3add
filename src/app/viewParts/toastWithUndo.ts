import { getDesign, undo } from '../store';
import { toast } from '../ui';

/** Says what the last edit did, and offers to take it back. */
export function toastWithUndo(message: string): void {
  const edited = getDesign();
  const run = (): void => (getDesign() === edited ? undo() : toast('The design has changed since. Use Undo above.'));
  toast(message, { action: { label: 'Undo', run } });
}
