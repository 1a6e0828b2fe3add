import type { Range } from '../time/units';
import type { Curve } from './curve';
import { boundsOf } from './curveBounds';

const ACCURACY = 1e-9;
const ROUNDING = 1e-14;
const MOST_TIGHTENINGS = 1000;

/** A stretch that has not been ruled out, and the most that it can hold. */
interface Candidate extends Range {
  top: number;
}

/**
 * The highest value of `sign` times the curve, or `known` if that is higher.
 * If so many halvings do not settle it, the result is a bound that the curve does not pass.
 */
export function peakOf(curve: Curve, range: Range, sign: number, known: number, halvings: number): number {
  let best = known;
  const open: Candidate[] = [];

  function candidate(from: number, to: number, most: number): Candidate {
    const { low, high, middle, size } = boundsOf(curve, from, to);
    best = Math.max(best, sign * middle);
    return { from, to, top: Math.min(most, (sign > 0 ? high : -low) - ROUNDING * size) };
  }

  function halve({ from, to, top }: Candidate): void {
    const middle = (from + to) / 2;
    if (top <= best + ACCURACY * Math.abs(best) || middle <= from || middle >= to) return;
    open.push(...[candidate(from, middle, top), candidate(middle, to, top)].sort((a, b) => a.top - b.top));
  }

  open.push(candidate(range.from, range.to, Infinity));
  // Depth first, which soon finds a value that rules out most of the rest.
  for (let left = halvings; open.length > 0 && left > 0; left--) halve(open.pop()!);
  for (let left = Math.min(halvings, MOST_TIGHTENINGS); open.length > 0 && left > 0; left--) {
    const highest = open.reduce((index, { top }, other) => (top > open[index].top ? other : index), 0);
    halve(open.splice(highest, 1)[0]);
  }
  return Math.max(best, ...open.map(({ top }) => top));
}
