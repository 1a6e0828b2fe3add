import { useEffect } from 'react';
import { pasteText, selectionText } from '../state/files/clipboard';
import { openFiles } from '../state/files/openFile';
import { deleteSelection } from '../state/stores';
import { announce, keyOf, shieldComposition } from '../ui';
import { SHORTCUTS } from './shortcuts';

const FIELD = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])';
/** Text that is not in the design, so that undo there is the browser's own. */
const LOOSE_TEXT = ':is(textarea, input):not([type=checkbox], [type=radio], [data-draft=none])';
const OVERLAY = '[role=dialog], [role=menu]';

function nameOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, shiftKey, altKey } = event;
  const key = keyOf(event);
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
  if (shortcut.whileTyping !== true && target.matches(shortcut.whileTyping ? LOOSE_TEXT : FIELD)) return;
  event.preventDefault();
  shortcut.run();
}

/** Fields, dialogs, selected text and views that copy something of their own all come first. */
function onClipboard(event: ClipboardEvent): void {
  const focused = document.activeElement;
  if (event.defaultPrevented || !event.clipboardData || focused?.matches(FIELD) || focused?.closest(OVERLAY)) return;
  if (event.type === 'paste') {
    event.preventDefault();
    const { files } = event.clipboardData;
    void (files.length > 0 ? openFiles(files) : pasteText(event.clipboardData.getData('text/plain')));
    return;
  }
  const text = selectionText();
  if (text === undefined || getSelection()?.toString()) return;
  event.preventDefault();
  event.clipboardData.setData('text/plain', text);
  if (event.type === 'cut') deleteSelection();
  else announce('Copied');
}

export function useShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', shieldComposition, { signal: listening.signal, capture: true });
    addEventListener('keydown', onKeyDown, listening);
    for (const type of ['copy', 'cut', 'paste'] as const)
      addEventListener(type, (event) => onClipboard(event as ClipboardEvent), listening);
    return () => listening.abort();
  }, []);
}
