import type { ModelBlock } from '../../model/model';
import { namedSpans } from '../../signals/dayPlan';
import type { Range } from '../../time/units';
import type { Ghost } from './ghosts';

/** The shifts that a crew would have worked in a range, but for an override. */
export function daysOffOf({ clock, cancelledPlans }: ModelBlock, port: string, range: Range): Ghost[] {
  const plan = cancelledPlans?.get(port);
  if (!plan || !clock) return [];
  return namedSpans(clock, plan, range).map(({ from, to, day }) => ({
    kind: 'override',
    reason: 'day off',
    outlines: [{ from, to }],
    fired: [],
    day,
  }));
}
