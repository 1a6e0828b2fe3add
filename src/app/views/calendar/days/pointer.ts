import type { DOMAttributes, MouseEvent } from 'react';
import { DAY, MINUTE, type Day, type Instant, type Micros } from '../../../../engine/time/units';
import { startDrag, type Drag } from '../../../parts/occurrence/moving';
import { isMovable, type Grip, type Point, type Pointed } from '../../../parts/occurrence/pointed';
import { usePreferences } from '../../../state/stores';
import { trackDrag, type DragHandlers } from '../../../ui/drag';
import type { Entry } from './entries';
import { factsOf } from './entryWords';
import { choose, entriesOfDay, entryAt, hideTip, pointedOf, usePointing } from './pointing';
import type { Days } from './useDays';

/** Where the days have hours. */
export interface Hours {
  instantAt(day: Day, clientY: number): Instant;
  /** Where an instant gets to, so many days across and pixels down. */
  carried(at: Instant, isEnd: boolean, days: number, pixels: number): Instant;
}

const STEP = 15 * MINUTE;
/** A drag that strays less than this up or down keeps the time of day. */
const STRAY_PIXELS = 4;

const dayOfElement = (element: Element): Day => Number(element.getAttribute('data-day'));

/** Goes by where the days are now: a month's rows grow and shrink as a window is dragged over them. */
function dayFinder(surface: Element): (point: Point) => Day | undefined {
  const boxes = Array.from(
    surface.querySelectorAll('[data-day]'),
    (element) => [dayOfElement(element), element.getBoundingClientRect()] as const,
  );
  const { scrollTop } = surface;
  return ({ x, y: clientY }) => {
    const y = clientY + surface.scrollTop - scrollTop;
    return boxes.find(([, { left, right, top, bottom }]) => x >= left && x < right && y >= top && y < bottom)?.[0];
  };
}

function dragEntry(
  pointed: Pointed,
  grip: Grip,
  start: Point & { day: Day },
  surface: Element,
  hours?: Hours,
): DragHandlers {
  const origin = grip === 'end' ? pointed.item.to : pointed.item.from;
  const dayUnder = dayFinder(surface);
  let drag: Drag;
  let last = start;
  function distanceAndStep(): [Micros, Micros] {
    const [across, down] = [last.day - start.day, last.y - start.y];
    if (!hours || pointed.item.ghost || Math.abs(down) < STRAY_PIXELS) return [across * DAY, DAY];
    return [hours.carried(origin, grip === 'end', across, down) - origin, STEP];
  }
  return {
    onStart() {
      drag = startDrag(pointed, grip);
      usePointing.setState({ mark: { day: start.day } });
    },
    onMove({ clientX: x, clientY: y }) {
      last = { x, y, day: dayUnder({ x, y }) ?? last.day };
      usePointing.setState({ tip: { x, y: y + 14, lines: drag.by(...distanceAndStep()) } });
    },
    onEnd() {
      usePointing.setState({ tip: undefined, mark: { day: last.day } });
      drag.drop(last);
    },
    onCancel() {
      drag.cancel();
      hideTip();
    },
  };
}

/** Hovering, clicking, dragging and the menu. */
export function daysPointer(days: Days, hours?: Hours): DOMAttributes<HTMLElement> {
  function under({
    target,
    clientX: x,
    clientY: y,
  }: MouseEvent): (Point & { day: Day; entry?: Entry; at?: Instant }) | undefined {
    const box = (target as Element).closest('[data-day]');
    if (!box) return undefined;
    const day = dayOfElement(box);
    const id = (target as Element).closest('[role=button]')?.id;
    return { x, y, day, entry: entriesOfDay(days, day).find((entry) => entry.id === id), at: hours?.instantAt(day, y) };
  }

  function mark({ entry, day }: { entry?: Entry; day: Day }): void {
    if (entry) choose(entry);
    else usePointing.setState({ mark: { day } });
  }

  function tell(spot: ReturnType<typeof under>): void {
    const lines = spot?.entry && factsOf(spot.entry, days.clock, usePreferences.getState());
    usePointing.setState({ tip: lines && { x: spot.x, y: spot.y + 14, lines } });
  }

  return {
    onPointerMove(event) {
      if (event.buttons === 0 && !usePointing.getState().menuAt) tell(under(event));
    },
    onPointerLeave(event) {
      if (event.pointerType === 'mouse' && event.buttons === 0) hideTip();
    },
    onPointerDown(event) {
      const spot = under(event);
      if (!spot || event.button !== 0 || !event.isPrimary) return;
      // A finger edits only what it has tapped before; otherwise there would be little left to scroll by.
      const mayEdit = event.pointerType === 'mouse' || spot.entry === entryAt(days, usePointing.getState().mark);
      const pointed = mayEdit && spot.entry && pointedOf(spot.entry);
      const grip = ((event.target as HTMLElement).dataset.grip ?? 'body') as Grip;
      mark(spot);
      trackDrag(event, {
        ...(pointed && isMovable(pointed)
          ? dragEntry({ ...pointed, at: spot.at }, grip, spot, event.currentTarget, hours)
          : { onMove: hideTip }),
        onClick: () => tell(spot),
        onHold: () => usePointing.setState({ menuAt: spot, tip: undefined }),
      });
    },
    onContextMenu(event) {
      const spot = under(event);
      event.preventDefault();
      if (!spot) return;
      mark(spot);
      usePointing.setState({ menuAt: spot, tip: undefined });
    },
  };
}
