import { useState } from 'react';
import { boundsOf } from '../../engine/layout/geometry';
import { clamp } from '../../engine/time/range';
import { getCards } from '../state/canvas/cards';
import { useModel } from '../state/results';
import { useView } from '../state/stores';

const MOST_BLOCKS = 3;
/** In pixels. The lower is the palette's height. */
const LOW_CANVAS = { least: 335, most: 420 };
const TOP_BAR = 48;

/** Whether the design has had few cards since it was opened. The panes do not move again when some are deleted. */
function useHasFewCards(): boolean {
  const openCount = useView((view) => view.openCount);
  const isFew = useModel(({ blocks }) => blocks.length <= MOST_BLOCKS);
  const [seen, setSeen] = useState<{ openCount: number; isFew: boolean }>();
  if (seen?.openCount === openCount && (isFew || !seen.isFew)) return seen.isFew;
  const now = { openCount, isFew: isFew && boundsOf(getCards().values()).height <= LOW_CANVAS.least };
  setSeen(now);
  return now.isFew;
}

/** In percent, until the user sets it. The preview has the room that the cards do not need. */
export function usePreviewHeight(): number {
  // In a small window the preview's toolbar takes a row of its own.
  const least = innerWidth < 1400 ? 48 : 43;
  const room = innerHeight - TOP_BAR;
  const canvas = clamp(0.43 * room, LOW_CANVAS.least, LOW_CANVAS.most);
  return useHasFewCards() ? clamp(Math.floor(100 * (1 - canvas / room)), least, 70) : least;
}
