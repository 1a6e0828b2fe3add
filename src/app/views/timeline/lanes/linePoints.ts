import type { Position } from '../../../../engine/design/types';
import type { LineLane } from '../../../../engine/queries/lane/lane';
import type { Swing } from '../../../../engine/queries/lane/swings';
import { boxPath, tidy, type Scale } from '../plot/scale';
import { columnX } from './paths';
import { columnsIn } from './totals';

/** A column holds a step if its values spread this many times as far as its neighbour's. */
const STEP_RATIO = 4;

function addPoint(points: Position[], x: number, y: number): void {
  const last = points.length - 1;
  if (last > 0 && points[last].y === y && points[last - 1].y === y) points[last].x = x;
  else points.push({ x, y });
}

/** The lane with each swing at its mean, and the boxes from their lowest to their highest values. */
export function withSwingsApart(
  lane: LineLane & { swings?: Swing[] },
  scale: Scale,
  y: (value: number) => number,
): { calm: LineLane; extent: string } {
  const calm = { ...lane, low: lane.low.slice(), high: lane.high.slice() };
  const x = columnX(lane, lane.low.length, scale);
  let extent = '';
  for (const { first, end, low, high, mean } of lane.swings ?? []) {
    for (const values of [calm.low, calm.high]) values.fill(mean, first, end);
    extent += boxPath(x(first), y(high), x(end) - x(first), tidy(y(low) - y(high)));
  }
  return { calm, extent };
}

/** The highest and the lowest values as two lines, which fall together where the signal is smooth. Steps are upright. */
export function linePoints(
  lane: LineLane,
  scale: Scale,
  y: (value: number) => number,
): { highs: Position[]; lows: Position[] } {
  const { low, high, isRough } = lane;
  const x = columnX(lane, low.length, scale);
  const [highs, lows]: Position[][] = [[], []];
  const add = (at: number, column: number): void => {
    addPoint(highs, tidy(x(at)), y(high[column]));
    addPoint(lows, tidy(x(at)), y(low[column]));
  };
  const spread = (column: number): number => high[column] - low[column];
  const stepsFrom = (column: number, other: number): boolean => !isRough && spread(column) > STEP_RATIO * spread(other);
  const [first, end] = columnsIn(lane, low.length, scale);
  for (let column = first; column < end; column++) {
    if (!Number.isFinite(spread(column))) continue;
    const [before, after] = [column - 1, column + 1];
    // A step on the edge between two columns shows in neither.
    const gap = Math.max(low[column] - high[before], low[before] - high[column]);
    if (!isRough && gap > Math.max(spread(before), spread(column))) {
      add(column, before);
      add(column, column);
    }
    const middle = column === 0 ? 0 : after === low.length ? after : column + 0.5;
    if (stepsFrom(column, before)) add(middle, before);
    add(middle, column);
    if (stepsFrom(column, after)) add(middle, after);
  }
  return { highs, lows };
}
