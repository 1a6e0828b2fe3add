// Marking whole days in a crew's lane.
import { DAY, type Day } from '../../../../engine/time/units';
import { itemOfDays, rangeInWords } from '../../../parts/occurrence/crewDays';
import type { Point } from '../../../parts/occurrence/pointed';
import { select } from '../../../state/stores';
import { supportedDay } from '../../../state/stores/dayInView';
import type { DragHandlers } from '../../../ui/drag';
import { openMenu, useFocus } from '../plot/focus';
import { instantUnder, microsPerPixel, plotBox } from '../plot/plot';
import type { Row } from '../plot/rows';
import { isCrew } from '../plot/spans';

const FEWEST_PIXELS_PER_DAY = 6;
const FEWEST_PIXELS_FOR_SHIFTS = 70;
const FEWEST_DAYS_IN_VIEW = 4;

/** Where days are too narrow to aim at, or too few to mark, a drag pans. */
export function canMarkDays(row: Row): boolean {
  const dayWidth = DAY / microsPerPixel();
  const isFitting = dayWidth >= FEWEST_PIXELS_PER_DAY && dayWidth * FEWEST_DAYS_IN_VIEW <= plotBox().width;
  return isFitting && isCrew(row) && !row.whatIf;
}

/** With narrower days, a drag that starts on a shift is more likely meant for leave. */
export function prefersDays(row: Row): boolean {
  return canMarkDays(row) && DAY / microsPerPixel() < FEWEST_PIXELS_FOR_SHIFTS;
}

const dayUnder = (row: Row, clientX: number): Day => supportedDay(row.block.clock!.dayAt(instantUnder(clientX)));

/** Outlines the days that the pointer crosses. Nothing changes until the menu that follows is answered. */
export function markDays(row: Row, start: Point): DragHandlers {
  const anchor = dayUnder(row, start.x);
  let menuAt = start;
  return {
    onStart: () => select([row.block.id]),
    onMove({ clientX, clientY }) {
      const day = dayUnder(row, clientX);
      const days = { first: Math.min(anchor, day), last: Math.max(anchor, day) };
      menuAt = { x: clientX, y: clientY };
      const tip = { x: clientX, y: start.y, lines: [rangeInWords(days)] };
      useFocus.setState({ chosen: { row, item: itemOfDays(row.block, days) }, lane: row, tip });
    },
    onEnd: () => openMenu(useFocus.getState().chosen!, menuAt),
    onCancel: () => useFocus.setState({ chosen: undefined, tip: undefined }),
  };
}
