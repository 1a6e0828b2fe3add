import { useDeferredValue, type ReactElement } from 'react';
import { FillButton } from '../../parts/FillButton';
import { useCanvas } from '../../state/canvas/canvasStore';
import { useModelBlock } from '../../state/results';
import { SYSTEM_ID, useView } from '../../state/stores';
import { classes } from '../../ui';
import { BlockPanel } from './BlockPanel';
import { SelectionPanel } from './SelectionPanel';
import { SystemPanel } from './system/SystemPanel';
import styles from './inspector.module.css';

/** Brings the top of a newly shown panel into view. */
const scrollToTop = (panel: HTMLElement | null): void => panel?.parentElement?.scrollTo(0, 0);

export function Inspector(): ReactElement {
  const chosen = useView((view) => view.selection);
  // A drag selects its block as it starts, and must not stall while this pane is built.
  const deferred = useDeferredValue(chosen);
  const selection = useCanvas((canvas) => canvas.drag !== undefined) ? deferred : chosen;
  const openCount = useView((view) => view.openCount);
  const ids = selection.filter((id) => id !== SYSTEM_ID);
  const block = useModelBlock(ids.length === 1 ? ids[0] : '');
  // By place and not by id, so that the fields outlive a change of the id, but never pass to another block.
  const key = `${openCount} ${block?.index ?? ids.length > 1}`;
  return (
    <div key={key} ref={scrollToTop} className={classes(styles.inspector, 'stack')}>
      {block ? <BlockPanel block={block} /> : ids.length > 1 ? <SelectionPanel ids={ids} /> : <SystemPanel />}
      <FillButton pane="inspector" className={styles.fill} />
    </div>
  );
}
