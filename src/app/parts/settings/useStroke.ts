import { useEffect, useRef, type PointerEvent as ReactPointerEvent } from 'react';
import { beginGesture, cancelGesture, endGesture } from '../../state/stores';

interface Stroke {
  move(event: PointerEvent): void;
  /** After the release, or after the edits were taken back. */
  end?(isCancelled: boolean): void;
}

/** Gives the function that starts a drag. Its edits make one undo step, and Escape takes them back. */
export function useStroke(): (down: ReactPointerEvent<HTMLElement>, stroke: Stroke) => void {
  const cancel = useRef<() => void>(undefined);
  useEffect(() => () => cancel.current?.(), []);

  return ({ pointerId, currentTarget }, stroke) => {
    cancel.current?.();
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    function finish(isCancelled: boolean): void {
      listening.abort();
      cancel.current = undefined;
      (isCancelled ? cancelGesture : endGesture)();
      stroke.end?.(isCancelled);
    }
    function onKeyDown(event: KeyboardEvent): void {
      // Undo or Delete would pull the design from under the drag.
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Escape') finish(true);
    }
    cancel.current = () => finish(true);
    currentTarget.setPointerCapture(pointerId);
    beginGesture();
    addEventListener('pointermove', (event) => event.pointerId === pointerId && stroke.move(event), options);
    addEventListener('pointerup', (event) => event.pointerId === pointerId && finish(false), options);
    addEventListener('pointercancel', (event) => event.pointerId === pointerId && finish(true), options);
    addEventListener('keydown', onKeyDown, options);
  };
}
