import type { CSSProperties } from 'react';
import { textColorOn } from '../../ui';

const [PALEST, DEEPEST_TINT] = [32, 62];

/** One of `count` shades of a block's colour, with text that reads on it. The last is the colour itself. */
export function shade(color: string, rank: number, count: number): CSSProperties {
  if (rank >= count - 1) return { backgroundColor: color, color: textColorOn(color) };
  const share = count === 2 ? 38 : PALEST + ((DEEPEST_TINT - PALEST) * rank) / (count - 2);
  return { backgroundColor: `color-mix(in srgb, ${color} ${share}%, var(--surface))`, color: 'var(--text)' };
}
