// The things in a lane that can be pointed at.
import { isTrouble } from '../../../../engine/model/isTrouble';
import { daysOffOf } from '../../../../engine/queries/lane/daysOff';
import { ghostsOf, type Ghost } from '../../../../engine/queries/lane/ghosts';
import { replacedHoursOf } from '../../../../engine/queries/lane/replacedHours';
import { windowAround } from '../../../../engine/signals/windowAround';
import { firstEvent, lastEvent } from '../../../../engine/signals/events';
import { risesOf } from '../../../../engine/signals/onOff';
import type { Events } from '../../../../engine/signals/types';
import { withinBudget } from '../../../../engine/signals/work';
import { BUDGET } from '../../../../engine/support/budgets';
import type { Clock, ClockChange } from '../../../../engine/time/clock';
import { ALL_TIME, DAY, justAfter, type Instant, type Micros, type Range } from '../../../../engine/time/units';
import type { Wording } from '../../../../engine/words/time';
import { isTroubleGhost, itemsIn, outlinesOf } from '../../../parts/occurrence/laneItems';
import type { LaneResult } from '../../../state/results';
import type { Row } from './rows';
import { hasSpans, isTouchedBy, spanItem, spansIn, type SpanItem } from './spans';

/** A window, a shift or period, a trigger (which has no length), or the outline of a ghost. */
export interface Item extends SpanItem {
  ghost?: Ghost;
}

/** As `itemsIn`, but with a lane's shifts or periods told apart. */
export function partsIn(lane: LaneResult, row: Row, range: Range): Item[] {
  if (!lane.spans || !hasSpans(row)) return itemsIn(lane, range);
  return lane.spans.filter(({ from, to }) => to >= range.from && from <= range.to).map((span) => spanItem(row, span));
}

/** The nearest item within `reach` of an instant. A window wins over a ghost that it covers. */
export function itemAt(lane: LaneResult, row: Row, at: Instant, reach: Micros): Item | undefined {
  const distance = ({ from, to }: Item): Micros => Math.max(0, from - at, at - to);
  return [...partsIn(lane, row, { from: at - reach, to: at + reach }), ...outlinesOf(lane.ghosts)]
    .filter((item) => distance(item) <= reach)
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
}

const GHOST_REACH = 40 * DAY;

function startsOf({ block, port }: Row): Events | undefined {
  const signal = block.outputs[port];
  if (block.schedule?.isBare) return block.schedule.triggers;
  if (signal?.kind === 'onOff') return risesOf(signal, ALL_TIME.from);
  return signal?.kind === 'event' ? signal : undefined;
}

/** The window or trigger that starts at an instant, or the window that holds it. */
export function itemFrom({ block, port }: Row, at: Instant): Item {
  const signal = block.outputs[port];
  return (signal?.kind === 'onOff' && windowAround(signal, at)) || { from: at, to: at };
}

/** The item that starts next after (1) or last before (-1) an instant, in view or not. */
export function itemBeside(row: Row, at: Instant, direction: number, wording: Wording): Item | undefined {
  const starts = startsOf(row);
  if (!starts) return undefined;
  const start = withinBudget(BUDGET.lookup, () =>
    direction > 0 ? firstEvent(starts, justAfter(at), ALL_TIME.to) : lastEvent(starts, ALL_TIME.from, at),
  );
  const { schedule } = row.block;
  const near = { from: at - GHOST_REACH, to: at + GHOST_REACH };
  const ghosts =
    (schedule && withinBudget(BUDGET.lookup, () => ghostsOf(row.block, near, 100, wording))) ??
    [daysOffOf, replacedHoursOf].flatMap((source) => source(row.block, row.port, near));
  // Shifts and periods that follow each other without a break are one window.
  const around = [at, ...(start === undefined ? [] : [start])].flatMap((one) =>
    spansIn(row, { from: one - GHOST_REACH, to: one + GHOST_REACH }),
  );
  const items = hasSpans(row) ? around : start === undefined ? [] : [itemFrom(row, start)];
  return [...items, ...outlinesOf(ghosts)]
    .filter(({ from }) => direction * (from - at) > 0)
    .sort((a, b) => direction * (a.from - b.from))
    .at(0);
}

/** Whether the change touches the item, in a way that its block has not accepted. */
export function isTroubledBy(row: Row, item: Item, change: ClockChange): boolean {
  const { at, shift } = change;
  const isAtChange = (end: Instant): boolean => (shift > 0 ? end === at : end >= at + shift && end < at - shift);
  const hasBoundary = !row.block.schedule && [item.from, item.to].some(isAtChange);
  const kind = hasBoundary ? (shift > 0 ? 'gap' : 'overlap') : 'window-crosses-change';
  return isTouchedBy(row, item, change) && isTrouble(row.block, kind);
}

/** The clock whose changes can trouble a lane's windows. */
export function clockOfWindows({ block }: Row): Clock | undefined {
  return block.schedule?.clock ?? (block.dayPlans && block.clock);
}

/** The windows that hold a clock change, or that one has moved. */
export function troubledItems(lane: LaneResult, row: Row, range: Range): Item[] {
  const clock = clockOfWindows(row);
  if (!clock) return [];
  const at = (instant: Instant): Item[] => itemsIn(lane, { from: instant, to: instant });
  const holding = clock
    .changes(range.from, range.to)
    .flatMap((change) =>
      partsIn(lane, row, { from: change.at - DAY, to: change.at + DAY }).filter((item) =>
        isTroubledBy(row, item, change),
      ),
    );
  const moved = lane.ghosts
    .filter((ghost) => isTroubleGhost(ghost, row.block))
    .flatMap((ghost) => ghost.fired.flatMap(at));
  return [...new Map([...holding, ...moved].map((item) => [item.from, item])).values()];
}
