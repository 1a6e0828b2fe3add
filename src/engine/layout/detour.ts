// The search for a way between cards, along the lines that their edges lie on.
import type { Position } from '../design/types';
import { BUDGET } from '../support/budgets';
import { between, type Rect } from './geometry';

/** As much as this length of wire. */
const BEND_COST = 48;
/** Above 1, the search heads for its end and settles for a way that is nearly the shortest. */
const HASTE = 1.5;
/** Right, down, left and up. */
const HEADINGS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

export interface Effort {
  stepsLeft: number;
}

interface Step extends Position {
  column: number;
  row: number;
  heading: number;
  cost: number;
  estimate: number;
  before?: Step;
}

function sortedLines(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** The most promising step stays last. */
function enqueue(queue: Step[], step: Step): void {
  let [low, high] = [0, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (queue[middle].estimate >= step.estimate) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, step);
}

/** Level and upright pieces from `start` to `end`, both of which are passed heading right. */
export function findDetour(
  [start, end]: Position[],
  guides: readonly Rect[],
  isBlocked: (piece: Rect) => boolean,
  effort: Effort,
): Position[] | undefined {
  const xs = sortedLines([start.x, end.x, ...guides.flatMap(({ x, width }) => [x, x + width])]);
  const ys = sortedLines([start.y, end.y, ...guides.flatMap(({ y, height }) => [y, y + height])]);
  const queue: Step[] = [
    { ...start, column: xs.indexOf(start.x), row: ys.indexOf(start.y), heading: 0, cost: 0, estimate: 0 },
  ];
  const seen = new Set<number>();
  while (queue.length > 0 && seen.size < BUDGET.wires.oneDetour && effort.stepsLeft-- > 0) {
    const step = queue.pop()!;
    if (step.x === end.x && step.y === end.y) {
      const points: Position[] = [];
      for (let at: Step | undefined = step; at; at = at.before) points.push({ x: at.x, y: at.y });
      return points.reverse();
    }
    const state = (step.column * ys.length + step.row) * HEADINGS.length + step.heading;
    if (seen.has(state)) continue;
    seen.add(state);
    HEADINGS.forEach(([across, down], heading) => {
      const [column, row] = [step.column + across, step.row + down];
      const [x, y] = [xs[column], ys[row]];
      if (x === undefined || y === undefined || Math.abs(heading - step.heading) === 2) return;
      const piece = between(step, { x, y });
      if (isBlocked(piece)) return;
      const cost = step.cost + piece.width + piece.height + (heading === step.heading ? 0 : BEND_COST);
      const estimate = cost + HASTE * (Math.abs(end.x - x) + Math.abs(end.y - y));
      enqueue(queue, { x, y, column, row, heading, cost, estimate, before: step });
    });
  }
  return undefined;
}
