// Panning and zooming by pointer.
import { snap, snapStep } from '../../../../engine/edit/schedule/snap';
import { clamp, lengthOf, panned, rangeAround } from '../../../../engine/time/range';
import type { Instant } from '../../../../engine/time/units';
import { getAxisClock } from '../../../state/results/useAxisClock';
import { setCursor, setRange } from '../../../state/stores';
import { getRange, zoomBy } from '../plot/commands';
import type { DragHandlers } from '../../../ui/drag';
import { hideTip } from '../plot/focus';
import { instantUnder, microsPerPixel, plotBox } from '../plot/plot';

/** Drags the view along. A mouse also scrolls the lanes, which a finger does by itself. */
export function dragView(press: Pick<PointerEvent, 'clientX' | 'clientY' | 'pointerType' | 'target'>): DragHandlers {
  const scroller = (press.target as Element).closest('[role=application]');
  const perPixel = microsPerPixel();
  let last: Pick<PointerEvent, 'clientX' | 'clientY'> = press;
  return {
    onStart: hideTip,
    onMove(event) {
      setRange(panned(getRange(), (last.clientX - event.clientX) * perPixel));
      if (press.pointerType === 'mouse' && last.clientY !== event.clientY)
        scroller?.scrollBy(0, last.clientY - event.clientY);
      last = event;
    },
  };
}

/** The roundest time that the pointer can mean. */
export function roundInstantUnder(clientX: number): Instant {
  const { left, right } = plotBox();
  return snap(getAxisClock(), instantUnder(clamp(clientX, left, right - 1)), snapStep(microsPerPixel()));
}

export function cursorToPointer(clientX: number): void {
  setCursor(roundInstantUnder(clientX));
}

const PIXELS_PER_LINE = 32;
/** A pinch on a touchpad comes as a wheel with Ctrl, in small steps. */
const PIXELS_PER_DOUBLING = 70;

/** It zooms with Ctrl or Command and pans sideways. Otherwise the browser scrolls the lanes. */
function onWheel(event: WheelEvent): void {
  hideTip();
  const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
  const [across, down] = [event.deltaX * unit, event.deltaY * unit];
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    zoomBy(2 ** clamp(down / PIXELS_PER_DOUBLING, -0.5, 0.5), instantUnder(Math.max(event.clientX, plotBox().left)));
  } else if (event.shiftKey || Math.abs(across) > Math.abs(down)) {
    event.preventDefault();
    setRange(panned(getRange(), (across || down) * microsPerPixel()));
  }
}

/** Listens for the wheel and for two fingers. Gives the function that stops it. */
export function listenForZoom(stage: HTMLElement): () => void {
  const listening = new AbortController();
  // Capturing, as the lanes keep touch moves from bubbling.
  const options = { signal: listening.signal, passive: false, capture: true };
  let pinch: { at: number; length: number; spread: number } | undefined;

  function onTouch(event: TouchEvent): void {
    if (event.touches.length !== 2) return void (pinch = undefined);
    if (event.cancelable) event.preventDefault();
    const [one, other] = event.touches;
    const middle = (one.clientX + other.clientX) / 2;
    const spread = Math.max(20, Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY));
    pinch ??= { at: instantUnder(middle), length: lengthOf(getRange()), spread };
    const { left, width } = plotBox();
    hideTip();
    setRange(rangeAround(pinch.at, (pinch.length * pinch.spread) / spread, (middle - left) / width));
  }

  stage.addEventListener('wheel', onWheel, options);
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const) {
    stage.addEventListener(type, onTouch, options);
  }
  return () => listening.abort();
}
