const MAC = /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent ?? '');
const NAMES: Record<string, string> = MAC ? { Mod: '⌘', Shift: '⇧', Alt: '⌥' } : { Mod: 'Ctrl' };

/** The keys of "Mod+Z" as this keyboard labels them. */
export function keyLabels(shortcut: string): string[] {
  return shortcut.split(/\+(?=.)/).map((key) => NAMES[key] ?? key);
}

/** For a tooltip or a menu: "Ctrl+Z" or "⌘Z". */
export function shortcutText(shortcut: string): string {
  return keyLabels(shortcut).join(MAC ? '' : '+');
}
