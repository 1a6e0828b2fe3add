import { useState, type ReactElement, type ReactNode } from 'react';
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

/** A pane with a splitter on its inner edge. Its size is kept in the browser; a double click or Enter resets it. */
export function SidePane({ name, side, sizes: { least, usual, most }, children }: SidePaneProps): ReactElement {
  const [storageKey, unit] = [`schedule-designer:size:${name}`, side === 'bottom' ? '%' : 'px'];
  const [first] = useState(() => Number(quietStorage.getItem(storageKey)) || usual);
  const pane = usePanelRef();
  const reset = (): void => pane.current?.resize(usual + unit);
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
        onResize={({ asPercentage, inPixels }, _, before) =>
          before && quietStorage.setItem(storageKey, String(unit === '%' ? asPercentage : inPixels))
        }
      >
        {children}
      </Panel>
      {side === 'left' && splitter}
    </>
  );
}
