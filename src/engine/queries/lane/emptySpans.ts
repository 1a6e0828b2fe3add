import type { ModelBlock } from '../../model/model';
import { DAY, dayOf, type Range } from '../../time/units';
import { timeInWords, type Wording } from '../../words/time';
import type { Ghost } from './ghosts';

/** The shifts and periods in a range that lie wholly in a gap, and so never open. */
export function emptySpansOf({ clock, dayPlans }: ModelBlock, port: string, range: Range, wording: Wording): Ghost[] {
  const plan = dayPlans?.get(port);
  if (!plan || !clock) return [];
  return clock.changes(range.from, range.to).flatMap(({ at, wallBefore, wallAfter }) =>
    [dayOf(wallBefore) - 1, dayOf(wallBefore)].flatMap((day) =>
      plan
        .spansOn(day)
        .filter(({ from, to }) => day * DAY + from >= wallBefore && day * DAY + to <= wallAfter)
        .map(({ from, to }): Ghost => ({
          kind: 'gap',
          reason: `empty window, no ${timeInWords(from, wording)}`,
          outlines: [{ from: at, to: at + to - from }],
          fired: [],
          isEmpty: true,
        })),
    ),
  );
}
