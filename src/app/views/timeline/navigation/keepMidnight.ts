// A view that starts at midnight keeps its dates when the zone changes, whichever tab is open.
import { readSystem } from '../../../../engine/design/system';
import type { Clock } from '../../../../engine/time/clock';
import { lengthOf } from '../../../../engine/time/range';
import { HOUR, type Instant } from '../../../../engine/time/units';
import { getModel } from '../../../state/results';
import { axisClockOf, getAxisClock } from '../../../state/results/useAxisClock';
import { useDesignStore, useView } from '../../../state/stores';
import { getRange, showWhole } from '../plot/commands';

const SHORTEST_DAY = 23 * HOUR;

function keepDates(before: Clock): void {
  const [range, clock] = [getRange(), getAxisClock()];
  const isMidnight = (at: Instant): boolean => before.startOfDay(before.dayAt(at)) === at;
  if (!isMidnight(range.from)) return;
  const from = clock.startOfDay(before.dayAt(range.from));
  const to = isMidnight(range.to) ? clock.startOfDay(before.dayAt(range.to)) : from + lengthOf(range);
  if (from < to && (from !== range.from || to !== range.to)) showWhole({ from, to });
}

useDesignStore.subscribe(({ design }, before) => {
  if (design.system !== before.design.system)
    keepDates(axisClockOf(readSystem(before.design.system), useView.getState()));
});

useView.subscribe((view, before) => {
  // Another axis moves nothing that is drawn, so a closer view stays on what it shows.
  if (view.axis !== before.axis && view.openCount === before.openCount && lengthOf(view.range) >= SHORTEST_DAY)
    keepDates(axisClockOf(getModel().system, before));
});
