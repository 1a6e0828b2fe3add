// Moving, hiding and resizing lanes, by keys, menu or pointer.
import type { PointerEvent } from 'react';
import { getModel } from '../../../state/results';
import { arrangeLanes, getLaneLayout, setLaneHeight, setLaneHidden } from '../../../state/stores/laneLayout';
import { announce, toast } from '../../../ui';
import { trackDrag } from '../../../ui/drag';
import { useFocus } from '../plot/focus';
import { bottomOf, getPlaces, inOrder, possibleHeight, usualHeight, type Place } from '../plot/places';
import { isNumberRow, rowsOf, type Row } from '../plot/rows';
import { LANE_HEIGHT } from '../plot/sizes';

/** Without the what-if's lanes, which go with their twins. */
const ownPlaces = (): Place[] => getPlaces().filter(({ row }) => !row.whatIf);

/** Puts a lane before another, or last. Lanes that do not show keep their places. */
function putBefore({ output }: Row, next: Place | undefined): void {
  if (next?.row.output === output) return;
  const order = inOrder(rowsOf(getModel()), getLaneLayout().order)
    .map((row) => row.output)
    .filter((other) => other !== output);
  arrangeLanes({ order: order.toSpliced(next ? order.indexOf(next.row.output) : order.length, 0, output) });
}

/** By so many lanes, down if positive, as far as there are any. */
export function moveLane(row: Row, by: number): void {
  const places = ownPlaces();
  const index = places.findIndex((place) => place.row.output === row.output);
  const target = Math.max(0, Math.min(places.length - 1, index + by));
  if (target !== index) putBefore(row, places[target > index ? target + 1 : target]);
  announce(`${row.name} is lane ${target + 1} of ${places.length}`);
}

export function hideLane({ output, name }: Row): void {
  setLaneHidden(output, true);
  toast(`${name} is hidden.`, { action: { label: 'Show it', run: () => setLaneHidden(output, false) } });
}

export function toggleCompact(): void {
  arrangeLanes({ compact: !getLaneLayout().compact || undefined });
}

function resize({ output }: Row, wanted: number): void {
  const height = possibleHeight(wanted);
  setLaneHeight(output, height === usualHeight(getLaneLayout()) ? undefined : height);
}

const heightOf = ({ output }: Row): number =>
  ownPlaces().find(({ row }) => row.output === output)?.height ?? LANE_HEIGHT;

/** Makes a number lane taller (1) or shorter (-1). */
export function stepHeight(row: Row, direction: number): void {
  if (!isNumberRow(row)) return announce('Only a number lane has a height of its own');
  resize(row, ((direction > 0 ? Math.floor : Math.ceil)(heightOf(row) / LANE_HEIGHT) + direction) * LANE_HEIGHT);
  announce(`${row.name} is ${heightOf(row)} pixels high`);
}

/** Between tall and usual. */
export function toggleHeight(row: Row): void {
  const usual = usualHeight(getLaneLayout());
  resize(row, heightOf(row) === usual ? 3 * LANE_HEIGHT : usual);
}

export function dragHeight(row: Row, press: PointerEvent): void {
  if (press.button !== 0) return;
  press.stopPropagation();
  const [height, { clientY }] = [heightOf(row), press];
  trackDrag(press, {
    onMove: (event) => resize(row, height + event.clientY - clientY),
    onCancel: () => resize(row, height),
  });
}

/** A finger on a name scrolls, so it moves lanes by their menu. */
export function dragLane(row: Row, press: PointerEvent<HTMLElement>): void {
  const scroller = press.currentTarget.closest('[role=application]');
  if (press.button !== 0 || press.pointerType === 'touch' || !scroller) return;
  let next: Place | undefined;
  const clear = (): void => useFocus.setState({ dropAt: undefined });
  trackDrag(press, {
    onMove({ clientY }) {
      const { top, bottom } = scroller.getBoundingClientRect();
      scroller.scrollBy(0, Math.min(0, clientY - top) + Math.max(0, clientY - bottom));
      next = ownPlaces().find((place) => place.top + place.height / 2 > clientY - top + scroller.scrollTop);
      useFocus.setState({ dropAt: next?.top ?? bottomOf(getPlaces().at(-1)) });
    },
    onEnd() {
      clear();
      putBefore(row, next);
    },
    onCancel: clear,
  });
}
