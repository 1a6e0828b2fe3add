import { useRef, useState, type DOMAttributes, type PointerEvent } from 'react';
import type { Position } from '../../../engine/design/types';
import { canvasPointAt } from '../../state/canvas/viewport';

/** In pixels. A pointer that moves less is clicking. */
const DRAG_THRESHOLD = 6;

interface PaletteDrag {
  /** Where the pointer is on the screen, during a drag. */
  at: Position | undefined;
  handlers: DOMAttributes<HTMLElement>;
}

const placeOf = ({ clientX, clientY }: PointerEvent): Position => ({ x: clientX, y: clientY });

/** By pointer events, as the browser's drag and drop does not work by touch. A click or a key adds without a point. */
export function usePaletteDrag(add: (point?: Position) => void): PaletteDrag {
  const [at, setAt] = useState<Position>();
  const start = useRef<Position>(undefined);
  const hasDragged = useRef(false);

  function stop(): void {
    start.current = undefined;
    setAt(undefined);
  }

  return {
    at,
    handlers: {
      onPointerDown(event) {
        if (event.button !== 0 || !event.isPrimary) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        start.current = placeOf(event);
        hasDragged.current = false;
      },
      onPointerMove(event) {
        if (!start.current) return;
        const { x, y } = placeOf(event);
        hasDragged.current ||= Math.hypot(x - start.current.x, y - start.current.y) > DRAG_THRESHOLD;
        if (hasDragged.current) setAt({ x, y });
      },
      onPointerUp(event) {
        const point = start.current && hasDragged.current && canvasPointAt(placeOf(event));
        stop();
        if (point) add(point);
        // A click with an unsteady hand is still a click.
        const under = document.elementFromPoint(event.clientX, event.clientY);
        if (event.currentTarget.contains(under)) hasDragged.current = false;
      },
      onPointerCancel: stop,
      onKeyDown({ key }) {
        if (key === 'Escape') stop();
      },
      onClick({ detail }) {
        const isByKey = detail === 0;
        if (isByKey || !hasDragged.current) add();
      },
    },
  };
}
