import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type RefObject } from 'react';
import { clamp } from '../../../engine/time/range';

export const ROW_HEIGHT = 28;
/** Far below the tallest element that browsers lay out, yet a pixel for each row up to the limit of rows. */
const TALLEST = 6_000_000;

interface VirtualRows {
  scroller: RefObject<HTMLDivElement | null>;
  /** The row at the top; its fraction is the part that has scrolled out. */
  position: number;
  viewHeight: number;
  /** How far the scroller can move. */
  travel: number;
  onScroll(): void;
  onKeyDown(event: KeyboardEvent): void;
}

/**
 * Maps a scroll bar onto any number of rows below a header row. Where the rows would be too tall for it, the bar is
 * compressed; the wheel and the keys still move by true rows, so that none is jumped over.
 */
export function useVirtualRows(count: number): VirtualRows {
  const scroller = useRef<HTMLDivElement>(null);
  const [viewHeight, setViewHeight] = useState(0);
  const [wanted, setWanted] = useState(0);
  const perPage = viewHeight / ROW_HEIGHT - 1;
  const last = Math.max(0, count - perPage);
  const travel = Math.min(TALLEST, Math.round(last * ROW_HEIGHT));
  const position = Math.min(wanted, last);
  const scrollTop = last > 0 ? (position / last) * travel : 0;

  useLayoutEffect(() => {
    const element = scroller.current!;
    const observer = new ResizeObserver(() => setViewHeight(element.clientHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  /** Set while the position came from the bar itself, which may have moved on since. */
  const isFromBar = useRef(false);
  useLayoutEffect(() => {
    if (!isFromBar.current) scroller.current!.scrollTop = scrollTop;
    isFromBar.current = false;
  }, [scrollTop]);

  useEffect(() => {
    if (travel < TALLEST) return undefined;
    const element = scroller.current!;
    function onWheel(event: WheelEvent): void {
      if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
      event.preventDefault();
      const rows = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / ROW_HEIGHT : event.deltaY;
      setWanted((before) => clamp(before + rows, 0, last));
    }
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [travel, last]);

  function onScroll(): void {
    const top = scroller.current!.scrollTop;
    if (travel === 0 || Math.abs(top - scrollTop) <= 1) return;
    isFromBar.current = true;
    setWanted(Math.max(0, top / travel) * last);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(perPage));
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: count, Home: -count };
    const step = steps[event.key as keyof typeof steps];
    if (step === undefined) return;
    event.preventDefault();
    isFromBar.current = false;
    setWanted(clamp(Math.round(position) + step, 0, last));
  }

  return { scroller, position, viewHeight, travel, onScroll, onKeyDown };
}
