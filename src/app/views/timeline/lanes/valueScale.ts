import { useMemo } from 'react';
import { getNiceTickValues } from 'recharts';
import type { Lane } from '../../../../engine/queries/lane/lane';
import { clamp } from '../../../../engine/time/range';
import { tidy, type LaneScale } from '../plot/scale';
import { LANE_HEIGHT } from '../plot/sizes';
import { extentIn } from './totals';

/** From a number lane's values to pixels below its top. */
export interface ValueScale {
  /** Of the lane. */
  height: number;
  /** Round values, from the bottom to the top. */
  ticks: readonly number[];
  y(value: number): number;
}

/** The unit fits between two. */
const PIXELS_PER_TICK = 22;
/** A low lane shows only its ends. They are those of this many ticks, so that they fit the values closely. */
const FINE_TICKS = 11;

export function ticksFor(lowest: number, highest: number, height: number): number[] {
  // Or a peak of 8.000000000000002 would get a tick at 10.
  const [min, max] = [lowest, highest].map((value) => Number(value.toPrecision(13)));
  if (!Number.isFinite(max - min)) return [];
  if (min === max) return [min];
  const isLow = height < 3 * PIXELS_PER_TICK;
  const count = isLow ? FINE_TICKS : 1 + Math.floor(height / PIXELS_PER_TICK);
  const all = getNiceTickValues([min, max], count, !Number.isInteger(min) || !Number.isInteger(max), 'snap125');
  // Ticks beyond the first that holds the values would only take room.
  const ticks = all.filter((_, i) => !(all[i + 1] <= min) && !(all[i - 1] >= max));
  return isLow && ticks.length > 2 ? [ticks[0], ticks[ticks.length - 1]] : ticks;
}

function valueScaleOf(ticks: readonly number[], height: number): ValueScale {
  const [min, max] = [ticks[0], ticks[ticks.length - 1]];
  const margin = height < LANE_HEIGHT ? 3 : height === LANE_HEIGHT ? 6 : 8;
  const share = (value: number): number => (max > min ? (value - min) / (max - min) : value === 0 ? 0 : 0.5);
  return { height, ticks, y: (value) => tidy(height - margin - clamp(share(value), -1, 2) * (height - 2 * margin)) };
}

/** Fits the values in view. It keeps its identity while the ticks stay, so that most frames of a pan draw nothing anew. */
export function useValueScale(lane: Lane, view: LaneScale): ValueScale {
  const { height } = view;
  const [min, max] = lane.kind === 'line' ? extentIn(lane, view) : [NaN, NaN];
  const ticks = useMemo(() => JSON.stringify(ticksFor(min, max, height)), [min, max, height]);
  return useMemo(() => valueScaleOf(JSON.parse(ticks) as number[], height), [ticks, height]);
}
