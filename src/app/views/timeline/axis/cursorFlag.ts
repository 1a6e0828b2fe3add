import { clamp, holds } from '../../../../engine/time/range';
import type { Instant } from '../../../../engine/time/units';
import { clockTimeInWords } from '../../../../engine/words/time';
import { useSystem } from '../../../state/results';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useView } from '../../../state/stores';
import { useWording } from '../../../state/stores/useWording';
import { scaleOf } from '../plot/scale';
import { textWidth } from '../plot/textWidth';
import { secondsInWords } from './ticks';

export interface CursorFlag {
  at: Instant;
  text: string;
  x: number;
  left: number;
  right: number;
}

/** Where the cursor's flag is on the axis of a plot this wide, if it is in view. */
export function useCursorFlag(width: number): CursorFlag | undefined {
  const at = useView(({ range, cursor }) => (cursor !== undefined && holds(range, cursor) ? cursor : undefined));
  const x = useView(({ range }) => (at === undefined ? 0 : scaleOf(range, width).x(at)));
  const isInSeconds = useView((view) => view.axis === 'seconds');
  const [system, clock, wording] = [useSystem(), useAxisClock(), useWording()];
  if (at === undefined) return undefined;
  const text = isInSeconds ? secondsInWords(system, at) : clockTimeInWords(clock, at, wording);
  const size = Math.ceil(textWidth(text)) + 10;
  const left = Math.round(clamp(x - size / 2, 0, width - size));
  return { at, text, x, left, right: left + size };
}
