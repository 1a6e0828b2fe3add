import {
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { quietStorage } from '../store/quietStorage';
import { clamp } from '../time/range';

// Written here because a panel library would take a thirtieth of the first screen's script.

interface SidePaneProps {
  name: string;
  /** The edge of its parent that the pane sits at. */
  side: 'left' | 'right' | 'bottom';
  /** In pixels, or at the bottom in percent of the parent's height. */
  sizes: { least: number; usual: number; most: number; step: number };
  children: ReactNode;
}

const GROWS_BY_KEY: Record<SidePaneProps['side'], Record<string, number>> = {
  left: { ArrowLeft: -1, ArrowRight: 1 },
  right: { ArrowLeft: 1, ArrowRight: -1 },
  bottom: { ArrowUp: 1, ArrowDown: -1 },
};

/** A pane with a splitter on its inner edge. Its size is kept in the browser; a double click resets it. */
export function SidePane({ name, side, sizes: { least, usual, most, step }, children }: SidePaneProps): ReactElement {
  const storageKey = `schedule-designer:size:${name}`;
  const bounded = (size: number): number => clamp(size, least, most);
  const [size, setSize] = useState(() => bounded(Number(quietStorage.getItem(storageKey)) || usual));
  const pane = useRef<HTMLDivElement>(null);
  const id = useId();

  function resize(wanted: number): void {
    setSize(bounded(wanted));
    quietStorage.setItem(storageKey, String(bounded(wanted)));
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, right, bottom, height } = pane.current!.parentElement!.getBoundingClientRect();
    resize({ left: clientX - left, right: right - clientX, bottom: (100 * (bottom - clientY)) / height }[side]);
  }

  function press(event: KeyboardEvent): void {
    const wanted = { Home: least, End: most, Enter: usual }[event.key] ?? size + step * GROWS_BY_KEY[side][event.key];
    if (Number.isNaN(wanted)) return;
    event.preventDefault();
    resize(wanted);
  }

  const splitter = (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label={`Resize the ${name}`}
      aria-controls={id}
      aria-orientation={side === 'bottom' ? 'horizontal' : 'vertical'}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={Math.round(size)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onDoubleClick={() => resize(usual)}
      onKeyDown={press}
    />
  );
  return (
    <>
      {side !== 'left' && splitter}
      <div ref={pane} id={id} className="side-pane" style={{ flexBasis: side === 'bottom' ? `${size}%` : size }}>
        {children}
      </div>
      {side === 'left' && splitter}
    </>
  );
}
