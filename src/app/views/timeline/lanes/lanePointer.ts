import type { DOMAttributes, MouseEvent } from 'react';
import { readingInWords } from '../../../../engine/model/portWords';
import { valueAt } from '../../../../engine/signals/value';
import { withinBudget } from '../../../../engine/signals/work';
import { BUDGET } from '../../../../engine/support/budgets';
import { instantInWords } from '../../../../engine/words/time';
import type { LaneResult } from '../../../state/results';
import { getAxisClock } from '../../../state/results/useAxisClock';
import { usePreferences } from '../../../state/stores';
import type { Grip } from '../../../parts/occurrence/pointed';
import { canMarkDays, markDays, prefersDays } from '../editing/dragDays';
import { dragWindow, gripAt } from '../editing/dragWindow';
import { cursorToPointer, dragView, roundInstantUnder } from '../navigation/gestures';
import { getRange } from '../plot/commands';
import { trackDrag, type DragHandlers } from '../../../ui/drag';
import { hideTip, openMenu, useFocus, type Target } from '../plot/focus';
import type { Point } from '../../../parts/occurrence/pointed';
import { itemAt, partsIn } from '../plot/items';
import { instantUnder, microsPerPixel, plotBox } from '../plot/plot';
import { sameRow, type Row } from '../plot/rows';
import { crewItemAt, isCrew } from '../plot/spans';
import { selectLane } from './LaneName';
import { eraOn } from '../../../../engine/model/eras';
import { editEra } from '../../../state/stores/editedEra';

const REACH = { mouse: 5, finger: 14 };
/** Among closer windows, a drag that was meant to pan would edit. */
const FEWEST_PIXELS_PER_WINDOW = 24;

/** What to tell where there is no single item: a number's value, or why a band has none. */
function hoverLines({ block, port }: Row, lane: LaneResult, clientX: number): string[] | undefined {
  if (lane.kind === 'band') return ['Too many to tell apart', 'Zoom in to see each one'];
  if (lane.kind !== 'line' || block.isDisabled) return undefined;
  const at = roundInstantUnder(clientX);
  const value = withinBudget(BUDGET.lookup, () => valueAt(block.outputs[port], at));
  if (value === undefined) return undefined;
  return [readingInWords(block, port, value), instantInWords(getAxisClock(), at, usePreferences.getState())];
}

/** Hovering, clicking, dragging and the menu in one lane. */
export function lanePointer(row: Row, lane: LaneResult | undefined): DOMAttributes<HTMLElement> {
  function targetAt(clientX: number, reach: number): Target | undefined {
    const item = lane && itemAt(lane, row, instantUnder(clientX), reach * microsPerPixel());
    return item && { row, item };
  }

  /** Between a crew's shifts, the menu is that of the date. */
  function menuTarget(target: Target | undefined, clientX: number): Target | undefined {
    return target ?? (isCrew(row) && !row.whatIf ? { row, item: crewItemAt(row, instantUnder(clientX)) } : undefined);
  }

  function gripOf(target: Target | undefined, clientX: number, reach: number): Grip | undefined {
    if (target?.item.ghost && canMarkDays(row)) return gripAt(target, clientX, reach);
    if (
      !target ||
      prefersDays(row) ||
      partsIn(lane!, row, getRange()).length * FEWEST_PIXELS_PER_WINDOW > plotBox().width
    )
      return undefined;
    return gripAt(target, clientX, reach);
  }

  function pointOf({ clientX, currentTarget }: MouseEvent<HTMLElement>): Point & { laneHeight: number } {
    const { top, height } = currentTarget.getBoundingClientRect();
    return { x: clientX, y: top, laneHeight: height + 1 };
  }

  return {
    onPointerMove(event) {
      if (event.buttons !== 0 || useFocus.getState().menu) return;
      const target = targetAt(event.clientX, REACH.mouse);
      event.currentTarget.dataset.grip = gripOf(target, event.clientX, REACH.mouse) ?? (canMarkDays(row) ? 'days' : '');
      const point = pointOf(event);
      const lines = lane && !target && hoverLines(row, lane, event.clientX);
      if (target) useFocus.setState({ tip: { target, ...point } });
      else if (lines) useFocus.setState({ tip: { lines, ...point } });
      else hideTip();
    },
    onPointerLeave(event) {
      if (event.pointerType === 'mouse' && event.buttons === 0) hideTip();
    },
    onPointerDown(event) {
      if (event.button !== 0 || !event.isPrimary) return;
      event.stopPropagation();
      const isMouse = event.pointerType === 'mouse';
      const reach = isMouse ? REACH.mouse : REACH.finger;
      const point = pointOf(event);
      const target = targetAt(point.x, reach);
      // A finger edits only the window that it has tapped before; otherwise there would be little left to pan by.
      const { chosen } = useFocus.getState();
      const mayEdit = isMouse || (chosen && sameRow(chosen.row, row) && chosen.item.from === target?.item.from);
      const grip = mayEdit ? gripOf(target, point.x, reach) : undefined;
      const held = menuTarget(target, point.x);
      function dragOf(): DragHandlers {
        if (!grip) return mayEdit && canMarkDays(row) ? markDays(row, point) : dragView(event);
        return dragWindow(target!, grip, point);
      }
      trackDrag(event, {
        ...dragOf(),
        onClick() {
          selectLane(row, event);
          const { clock, id } = row.block;
          const day = target?.item.day ?? clock?.dayAt(target?.item.from ?? instantUnder(point.x));
          if (day !== undefined) editEra(id, eraOn(row.block, day).era?.index ?? 0);
          cursorToPointer(point.x);
          useFocus.setState({ chosen: target, tip: target && { target, ...point } });
        },
        onHold: held && (() => openMenu(held, { x: point.x, y: event.clientY })),
      });
    },
    onContextMenu(event) {
      event.preventDefault();
      const target = menuTarget(targetAt(event.clientX, REACH.mouse), event.clientX);
      if (target) openMenu(target, { x: event.clientX, y: event.clientY });
    },
  };
}
