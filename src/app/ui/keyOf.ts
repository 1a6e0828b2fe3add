const NOT_LATIN = /^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u;
const BRACKETS: Record<string, string> = { BracketLeft: '[', BracketRight: ']' };

/** The key to match a shortcut with. A letter of another script stands for what a US keyboard has in its place. */
export function keyOf({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): string {
  if (!NOT_LATIN.test(key)) return key;
  return /^Key([A-Z])$/.exec(code)?.[1].toLowerCase() ?? BRACKETS[code] ?? key;
}

/** While an input method composes text, Enter, Escape and the arrows are its own, so no handler may see them. */
export function shieldComposition(event: KeyboardEvent): void {
  // Safari ends the composition before the key that ended it arrives, and marks that key with this code.
  if (event.isComposing || event.keyCode === 229) event.stopImmediatePropagation();
}
