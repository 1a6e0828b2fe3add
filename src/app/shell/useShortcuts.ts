import { useEffect } from 'react';
import { SHORTCUTS } from './shortcuts';

const FIELD = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])';
/** Text that is not in the design, so that undo there is the browser's own. */
const LOOSE_TEXT = 'textarea, input:not([type=checkbox], [type=radio], [data-draft=none])';
const OVERLAY = '[role=dialog], [role=menu]';

function nameOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  if (key === '?') return key;
  const parts = [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift'];
  return [...parts, key.length === 1 ? key.toUpperCase() : key].filter(Boolean).join('+');
}

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  // Autofill sends key events without a key.
  if (!event.key || event.defaultPrevented || !(target instanceof Element) || target.closest(OVERLAY)) return;
  const name = nameOf(event);
  const shortcut = Object.values(SHORTCUTS)
    .flat()
    .find(({ keys, run }) => run && keys.includes(name));
  if (!shortcut?.run) return;
  if (target.matches(shortcut.whileTyping ? LOOSE_TEXT : FIELD)) return;
  event.preventDefault();
  shortcut.run();
}

export function useShortcuts(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
