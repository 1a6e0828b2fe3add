import { ReactFlowProvider, useReactFlow, type Viewport } from '@xyflow/react';
import { useEffect, useRef, useState, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { useCanvas } from '../../state/canvas/canvasStore';
import { setApart } from '../../state/canvas/copies';
import { attachCanvas, followFilling, openingViewport, revealCard } from '../../state/canvas/viewport';
import { prepareCopiesWith, useView } from '../../state/stores';
import { lazily } from '../../ui';
import { CanvasTools, ContextMenu } from './CanvasTools';
import { Flow } from './Flow';
import { followSelection } from './gestures';
import { onCanvasKey } from './keys';
import { EmptyHint } from './Notices';
import '@xyflow/react/base.css';
import styles from './canvas.module.css';

const WiresDialog = lazily(async () => (await import('./WiresDialog')).WiresDialog);

function PortList(): ReactNode {
  const port = useCanvas((canvas) => canvas.listedPort);
  return port && <WiresDialog start={port} />;
}

function revealFocused({ target }: FocusEvent<HTMLElement>): void {
  if (target.matches('.react-flow__node:focus-visible')) void revealCard(target.dataset.id!);
}

function Surface(): ReactElement {
  const flow = useReactFlow();
  const element = useRef<HTMLDivElement>(null);
  const [opening, setOpening] = useState<Viewport>();
  useEffect(() => attachCanvas(flow, element.current!), [flow]);
  useEffect(() => followSelection(), []);
  useEffect(() => followFilling(), []);
  useEffect(() => prepareCopiesWith(setApart), []);
  // The panes get their sizes after the first render, and the opening view depends on ours.
  useEffect(() => {
    const observer = new ResizeObserver(([{ target, contentRect }]) => {
      if (contentRect.width === 0 || contentRect.height === 0) return;
      observer.disconnect();
      setOpening(openingViewport(target as HTMLElement));
    });
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={element} className={styles.surface} tabIndex={-1} onKeyDown={onCanvasKey} onFocus={revealFocused}>
      {opening && <Flow opening={opening} />}
      <EmptyHint />
      <CanvasTools />
    </div>
  );
}

export function Canvas({ note }: { note: ReactNode }): ReactElement {
  const openCount = useView((view) => view.openCount);
  return (
    <div className={styles.canvas}>
      {note}
      <ReactFlowProvider key={openCount}>
        <Surface />
      </ReactFlowProvider>
      <ContextMenu />
      <PortList />
    </div>
  );
}
