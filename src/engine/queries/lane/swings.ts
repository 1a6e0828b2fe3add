// A number that swings faster than the pixels would fill its lane, however seldom it is high.
import { integralOf } from '../../signals/numbers';
import type { Numbers } from '../../signals/types';
import { withinBudget } from '../../signals/work';
import { BUDGET } from '../../support/budgets';
import { SECOND } from '../../time/units';
import { columnEdges } from './columns';
import type { LineLane } from './lane';

/** The columns `[first, end)`, in which the value goes up and down too fast to follow. */
export interface Swing {
  first: number;
  end: number;
  low: number;
  high: number;
  mean: number;
}

const REACH = 3;
/** Of the columns within reach. One step or one short pulse has fewer. */
const FEWEST_SWINGING = 4;
/** A long swing is cut into parts of about this many, so that its mean can vary. */
const COLUMNS_PER_PART = 24;

function boundsOf({ low, high }: LineLane, first: number, end: number): { low: number; high: number } {
  const bounds = { low: Infinity, high: -Infinity };
  for (let column = Math.max(0, first); column < Math.min(end, low.length); column++) {
    bounds.low = Math.min(bounds.low, low[column]);
    bounds.high = Math.max(bounds.high, high[column]);
  }
  return bounds;
}

/** Runs of columns that each span most of what their neighbours do together. A ramp's columns span little of it. */
function swingingRuns(lane: LineLane): [first: number, end: number][] {
  const runs: number[][] = [];
  for (let column = 0; column < lane.low.length; column++) {
    const spread = lane.high[column] - lane.low[column];
    if (!(spread > 0)) continue;
    const near = boundsOf(lane, column - REACH, column + REACH + 1);
    if (spread <= 0.6 * (near.high - near.low)) continue;
    if (column - (runs.at(-1)?.at(-1) ?? -Infinity) > REACH) runs.push([]);
    runs.at(-1)!.push(column);
  }
  return runs.filter((run) => run.length >= FEWEST_SWINGING).map((run) => [run[0], run.at(-1)! + 1]);
}

export function swingsOf(signal: Numbers, lane: LineLane): Swing[] {
  const edges = columnEdges(lane, lane.low.length);
  const swings: Swing[] = [];
  for (const [start, stop] of swingingRuns(lane)) {
    const count = Math.ceil((stop - start) / COLUMNS_PER_PART);
    for (let part = 0; part < count; part++) {
      const [first, end] = [part, part + 1].map((at) => start + Math.round((at * (stop - start)) / count));
      const area = withinBudget(BUDGET.meanOfSwing, () => integralOf(signal, edges[first], edges[end]));
      if (area === undefined) return swings;
      swings.push({ first, end, ...boundsOf(lane, first, end), mean: (area * SECOND) / (edges[end] - edges[first]) });
    }
  }
  return swings;
}
