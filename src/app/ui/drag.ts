export interface DragHandlers {
  /** Once the pointer has left the place where it went down. */
  onStart?(): void;
  onMove(event: PointerEvent): void;
  onEnd?(): void;
  /** By Escape, a second finger or the browser. */
  onCancel?(): void;
  /** Instead of all these, if the pointer stayed in place. */
  onClick?(): void;
  /** Instead of all these, if a finger stayed in place for long. */
  onHold?(): void;
}

type Press = Pick<PointerEvent, 'pointerId' | 'pointerType' | 'clientX' | 'clientY'>;

const HOLD_MS = 500;

/** Follows a pointer from its press to its release, wherever it goes and whatever is unmounted under it. */
export function trackDrag({ pointerId, pointerType, clientX, clientY }: Press, handlers: DragHandlers): void {
  const listening = new AbortController();
  const slack = pointerType === 'mouse' ? 3 : 8;
  let hasStarted = false;
  const hold = pointerType !== 'mouse' && handlers.onHold ? setTimeout(onHold, HOLD_MS) : undefined;

  function finish(then: (() => void) | undefined): void {
    clearTimeout(hold);
    listening.abort();
    then?.();
  }
  const cancel = (): void => finish(hasStarted ? handlers.onCancel : undefined);

  function onHold(): void {
    // Lifting the finger must not count as a tap, which would close what the hold has opened.
    window.addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), {
      once: true,
      passive: false,
    });
    finish(handlers.onHold);
  }

  function listen<K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void): void {
    window.addEventListener(type, listener, { signal: listening.signal, capture: true });
  }

  listen('pointermove', (event) => {
    if (event.pointerId !== pointerId) return;
    if (!hasStarted) {
      if (Math.hypot(event.clientX - clientX, event.clientY - clientY) < slack) return;
      hasStarted = true;
      clearTimeout(hold);
      handlers.onStart?.();
    }
    // Nothing else follows a dragging pointer, and the splitters would measure the page on each move.
    event.stopPropagation();
    handlers.onMove(event);
  });
  listen('pointerup', () => finish(hasStarted ? handlers.onEnd : handlers.onClick));
  listen('pointercancel', cancel);
  listen('pointerdown', cancel);
  listen('keydown', (event) => {
    if (!hasStarted) return;
    // No other key may act, such as an undo in the middle of an edit.
    event.stopPropagation();
    if (event.key === 'Escape') cancel();
  });
}
