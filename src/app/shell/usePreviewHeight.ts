import { useEffect, useState } from 'react';
import { boundsOf } from '../../engine/layout/geometry';
import { clamp } from '../../engine/time/range';
import { getCards } from '../state/canvas/cards';
import { followGrowth, MARGIN } from '../state/canvas/viewport';
import { useModel } from '../state/results';
import { useView } from '../state/stores';

const MOST_BLOCKS = 3;
/** In pixels. The lower is the palette's height. */
const LOW_CANVAS = { least: 335, most: 420 };
const TOP_BAR = 48;

/**
 * Whether the cards have fitted into a height since the design was opened. It is judged as blocks come and go, so that
 * the panes never move under a dragged card.
 */
function useHasFewCards(height: number): boolean {
  const openCount = useView((view) => view.openCount);
  const count = useModel(({ blocks }) => blocks.length);
  const [seen, setSeen] = useState<{ openCount: number; count: number; isFew: boolean; hasGrown: boolean }>();
  useEffect(() => void (seen?.hasGrown && followGrowth()), [seen]);
  if (seen?.openCount === openCount && (seen.count === count || !seen.isFew)) return seen.isFew;
  const isFew = count <= MOST_BLOCKS && boundsOf(getCards().values()).height <= height;
  setSeen({ openCount, count, isFew, hasGrown: !isFew && seen?.openCount === openCount });
  return isFew;
}

/** In percent, until the user sets it. The preview has the room that the cards do not need. */
export function usePreviewHeight(): number {
  // In a small window the preview's toolbar takes a row of its own.
  const least = innerWidth < 1400 ? 48 : 43;
  const room = innerHeight - TOP_BAR;
  const canvas = clamp(0.43 * room, LOW_CANVAS.least, LOW_CANVAS.most);
  return useHasFewCards(canvas - MARGIN.top - MARGIN.bottom)
    ? clamp(Math.floor(100 * (1 - canvas / room)), least, 70)
    : least;
}
