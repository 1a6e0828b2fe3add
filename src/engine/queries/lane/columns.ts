import { countEvents, holdsFew } from '../../signals/events';
import { extremesOf, includeCurve } from '../../signals/extremes';
import { timeOn } from '../../signals/onOff';
import type { Events, Numbers, OnOff } from '../../signals/types';
import { inShares, spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import type { Instant, Range } from '../../time/units';

// A signal summed up between neighbouring `edges`: a sparse one is listed once and dealt out, a dense one is asked
// column by column, so the cost follows the number of columns.

/** The edges of `count` equal columns. */
export function columnEdges({ from, to }: Range, count: number): Instant[] {
  return Array.from({ length: count + 1 }, (_, i) => (i === count ? to : Math.round(from + (i * (to - from)) / count)));
}

function eachColumn(edges: readonly Instant[], visit: (column: number, from: Instant, to: Instant) => void): void {
  inShares(edges.length - 1, (column) => visit(column, edges[column], edges[column + 1]));
}

/** The microseconds that the signal is on in each column. */
export function timeOnPerColumn(signal: OnOff, edges: readonly Instant[]): Float64Array {
  const totals = new Float64Array(edges.length - 1);
  if (!holdsFew(signal, edges[0], edges[totals.length])) {
    eachColumn(edges, (column, from, to) => (totals[column] = timeOn(signal, from, to)));
    return totals;
  }
  const windows = signal.windows(edges[0], edges[totals.length]);
  let first = 0;
  eachColumn(edges, (column, from, to) => {
    while (windows[first + 1] <= from) first += 2;
    for (let i = first; windows[i] < to; i += 2)
      totals[column] += Math.min(to, windows[i + 1]) - Math.max(from, windows[i]);
  });
  return totals;
}

export function eventsPerColumn(signal: Events, edges: readonly Instant[]): Float64Array {
  const counts = new Float64Array(edges.length - 1);
  eachColumn(edges, (column, from, to) => (counts[column] = countEvents(signal, from, to)));
  return counts;
}

/** The lowest and highest value in each column, so that no peak is lost at any zoom. */
export function extremesPerColumn(
  signal: Numbers,
  edges: readonly Instant[],
): { low: Float64Array; high: Float64Array } {
  const count = edges.length - 1;
  const [low, high] = [new Float64Array(count), new Float64Array(count)];
  const pieces = holdsFew(signal, edges[0], edges[count]) ? signal.pieces(edges[0], edges[count]) : undefined;
  spend(COST.pieceInColumns * (pieces?.length ?? 0));
  let first = 0;
  eachColumn(edges, (column, from, to) => {
    const found = { low: Infinity, high: -Infinity };
    if (pieces) {
      while (first < pieces.length - 1 && pieces[first].to <= from) first++;
      for (let i = first; i === first || pieces[i]?.from < to; i++) {
        includeCurve(found, pieces[i].curve, Math.max(from, pieces[i].from), Math.min(to, pieces[i].to));
      }
    } else {
      extremesOf(signal, from, to, found, includeCurve);
    }
    low[column] = found.low;
    high[column] = found.high;
  });
  return { low, high };
}
