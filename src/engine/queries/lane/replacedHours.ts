import type { ModelBlock } from '../../model/model';
import { namedSpans } from '../../signals/dayPlan';
import type { Day, Range } from '../../time/units';
import type { Ghost } from './ghosts';

/** The times in a range that the weekly periods would have been on, but for a special day. One ghost for each date. */
export function replacedHoursOf({ clock, replacedPlan, outputs }: ModelBlock, port: string, range: Range): Ghost[] {
  const signal = outputs[port];
  if (!replacedPlan || !clock || signal?.kind !== 'onOff') return [];
  const byDay = new Map<Day, Ghost>();
  let reached = -Infinity;
  for (const { from, to, day, name } of namedSpans(clock, replacedPlan, range)) {
    const start = Math.max(from, reached);
    if (start >= to) continue;
    reached = to;
    const ghost = byDay.get(day) ?? { kind: 'special', reason: name!, outlines: [], fired: [], day };
    const edges = [start, ...signal.windows(start, to), to];
    for (let i = 0; i < edges.length; i += 2)
      if (edges[i] < edges[i + 1]) ghost.outlines.push({ from: edges[i], to: edges[i + 1] });
    if (ghost.outlines.length > 0) byDay.set(day, ghost);
  }
  return [...byDay.values()];
}
