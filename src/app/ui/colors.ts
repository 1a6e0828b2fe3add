import type { Block } from '../../engine/design/types';

/** Each carries white text and stands out in both themes. None is near amber, which means clock trouble. */
export const BLOCK_COLORS = [
  { name: 'Blue', value: '#2563eb' },
  { name: 'Violet', value: '#7c3aed' },
  { name: 'Teal', value: '#0d8075' },
  { name: 'Pink', value: '#d42672' },
  { name: 'Cyan', value: '#0b79a8' },
  { name: 'Green', value: '#3f7f12' },
  { name: 'Magenta', value: '#b428c9' },
  { name: 'Slate', value: '#64748b' },
] as const;

const HEX = /^#[0-9a-f]{6}$/i;
const knownColors = new Map<string, string | undefined>();

/** Lets the browser read a CSS colour; what it cannot turn into an opaque `#rrggbb` is not used. */
function toHex(color: string): string | undefined {
  if (HEX.test(color)) return color;
  if (!knownColors.has(color)) {
    const context = document.createElement('canvas').getContext('2d');
    if (!context) return undefined;
    context.fillStyle = 'transparent';
    context.fillStyle = color;
    knownColors.set(color, HEX.test(context.fillStyle) ? context.fillStyle : undefined);
  }
  return knownColors.get(color);
}

/** Always `#rrggbb`, so it is safe in styles and exports. The default depends on the id alone. */
export function blockColor(block: Pick<Block, 'id' | 'color'>): string {
  const own = typeof block.color === 'string' ? toHex(block.color) : undefined;
  if (own) return own;
  let hash = 0;
  for (const character of String(block.id)) hash = (hash * 31 + character.charCodeAt(0)) % 65521;
  return BLOCK_COLORS[hash % BLOCK_COLORS.length].value;
}

export function leastUsedColor(used: readonly string[], except?: string): string {
  const uses = BLOCK_COLORS.map(({ value }) =>
    value === except ? Infinity : used.filter((color) => color === value).length,
  );
  return BLOCK_COLORS[uses.indexOf(Math.min(...uses))].value;
}

/** Black or white, whichever reads better on a `#rrggbb` background. */
export function textColorOn(background: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => {
    const channel = parseInt(background.slice(at, at + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  return 1.05 / (luminance + 0.05) >= 4.5 ? '#ffffff' : '#000000';
}
