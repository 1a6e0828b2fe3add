// For signals of which every moment matters, however short.
import type { Range } from '../../time/units';
import type { Lane } from './lane';

/** A band's columns are full wherever it is on at all. */
export function allOrNothing(lane: Lane): Lane {
  return lane.kind === 'band' ? { ...lane, coverage: lane.coverage.map(Math.sign) } : lane;
}

/** Where a lane is on: its windows, or the runs of a band's columns that hold any. */
export function stretchesOn(lane: Lane): Range[] {
  if (lane.kind === 'windows')
    return lane.windows.flatMap((from, i) => (i % 2 ? [] : { from, to: lane.windows[i + 1] }));
  if (lane.kind !== 'band') return [];
  const edge = (column: number): number => lane.from + (column * (lane.to - lane.from)) / lane.coverage.length;
  const runs: Range[] = [];
  lane.coverage.forEach((share, column) => {
    if (!(share > 0)) return;
    if (lane.coverage[column - 1] > 0) runs.push({ from: runs.pop()!.from, to: edge(column + 1) });
    else runs.push({ from: edge(column), to: edge(column + 1) });
  });
  return runs;
}
