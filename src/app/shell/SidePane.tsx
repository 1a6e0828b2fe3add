import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { quietStorage } from '../state/stores/quietStorage';
import styles from './sidePane.module.css';

interface SidePaneProps {
  name: string;
  /** The edge of its group that the pane sits at. */
  side: 'left' | 'right' | 'bottom';
  /** In pixels, or at the bottom in percent of the group's height. */
  sizes: { least: number; usual: number; most: number };
  children: ReactNode;
}

const ROUNDING = 0.05;

/**
 * A pane with a splitter on its inner edge. It follows its usual size until the user sets another, which is kept in the
 * browser; a double click or Enter resets it.
 */
export function SidePane({ name, side, sizes: { least, usual, most }, children }: SidePaneProps): ReactElement {
  const [storageKey, unit] = [`schedule-designer:size:${name}`, side === 'bottom' ? '%' : 'px'];
  const [stored] = useState(() => Number(quietStorage.getItem(storageKey)));
  const [first] = useState(stored || usual);
  const pane = usePanelRef();
  const followed = useRef({ usual, isSet: stored > 0 });
  useLayoutEffect(() => {
    if (followed.current.usual === usual) return;
    followed.current.usual = usual;
    if (!followed.current.isSet) pane.current?.resize(usual + unit);
  }, [pane, unit, usual]);

  function keep(size: number): void {
    followed.current.isSet = Math.abs(size - followed.current.usual) > ROUNDING;
    if (followed.current.isSet) quietStorage.setItem(storageKey, String(size));
    else quietStorage.removeItem(storageKey);
  }
  function reset(): void {
    pane.current?.resize(usual + unit);
    keep(usual);
  }
  const splitter = (
    <Separator
      className={styles.splitter}
      aria-label={`Resize the ${name}`}
      disableDoubleClick
      onDoubleClick={reset}
      onKeyUp={({ key }) => key === 'Enter' && reset()}
    />
  );
  return (
    <>
      {side !== 'left' && splitter}
      <Panel
        panelRef={pane}
        defaultSize={first + unit}
        minSize={least + unit}
        maxSize={most + unit}
        groupResizeBehavior={unit === '%' ? 'preserve-relative-size' : 'preserve-pixel-size'}
        onResize={({ asPercentage, inPixels }, _, before) => before && keep(unit === '%' ? asPercentage : inPixels)}
      >
        {children}
      </Panel>
      {side === 'left' && splitter}
    </>
  );
}
