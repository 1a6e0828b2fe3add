import { lazy, Suspense, type ReactElement } from 'react';
import { useModelBlock } from '../preview';
import { SYSTEM_ID, useView } from '../store';
import { BlockPanel } from './BlockPanel';
import { SystemPanel } from './system/SystemPanel';
import './inspector.css';

const SelectionPanel = lazy(async () => ({ default: (await import('./SelectionPanel')).SelectionPanel }));

/** Brings the top of a newly shown panel into view. */
const scrollToTop = (panel: HTMLElement | null): void => panel?.parentElement?.scrollTo(0, 0);

export function Inspector(): ReactElement {
  const selection = useView((view) => view.selection);
  const openCount = useView((view) => view.openCount);
  const ids = selection.filter((id) => id !== SYSTEM_ID);
  const block = useModelBlock(ids.length === 1 ? ids[0] : '');
  // By place and not by id, so that the fields outlive a change of the id, but never pass to another block.
  const key = `${openCount} ${block?.index ?? ids.length > 1}`;
  return (
    <div key={key} ref={scrollToTop} className="inspector stack">
      {block ? (
        <BlockPanel block={block} />
      ) : ids.length > 1 ? (
        <Suspense>
          <SelectionPanel ids={ids} />
        </Suspense>
      ) : (
        <SystemPanel />
      )}
    </div>
  );
}
