// Windows are drawn no thinner than a line, so many short ones side by side would look like one long one.
import { lengthOf } from '../../time/range';
import type { Micros, Range } from '../../time/units';

/** A stretch of windows too close to tell apart. */
export interface Crowd extends Range {
  /** How much of it is on, from 0 to 1. */
  share: number;
}

const FEWEST_IN_A_CROWD = 3;
/** A long crowd is cut into parts of about this many, so that its share can vary. */
const WINDOWS_PER_PART = 8;

function partsOf(run: readonly Range[]): Crowd[] {
  const count = Math.ceil((run.length - 1) / WINDOWS_PER_PART);
  const edge = (part: number): number => Math.round((part * (run.length - 1)) / count);
  return Array.from({ length: count }, (_, part) => {
    // From one start to another, so that each window counts with the gap after it.
    const [windows, next] = [run.slice(edge(part), edge(part + 1)), run[edge(part + 1)]];
    const { from } = windows[0];
    const share = windows.reduce((sum, window) => sum + lengthOf(window), 0) / (next.from - from);
    return { from, to: part === count - 1 ? next.to : next.from, share };
  });
}

/** Sorts windows into crowds, whose starts are less than `pitch` apart, and the rest. A burst shorter than that is no crowd. */
export function findCrowds<T extends Range>(windows: readonly T[], pitch: Micros): { apart: T[]; crowds: Crowd[] } {
  const [apart, crowds]: [T[], Crowd[]] = [[], []];
  const joins = (i: number): boolean => windows[i].from - windows[i - 1].from < pitch && lengthOf(windows[i]) < pitch;
  for (let end = 0; end < windows.length;) {
    const first = end;
    while (++end < windows.length && joins(end));
    const run = windows.slice(first, end);
    if (run.length >= FEWEST_IN_A_CROWD && windows[end - 1].to - run[0].from > pitch) crowds.push(...partsOf(run));
    else apart.push(...run);
  }
  return { apart, crowds };
}
