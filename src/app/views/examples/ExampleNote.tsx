import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { getModel } from '../../state/results';
import { setTab, useView } from '../../state/stores';
import { Button, Callout, classes, IconButton } from '../../ui';
import type { Example } from './catalogue';
import { viewOf, type Sight } from './sight';
import styles from './exampleNote.module.css';

const useNote = create<{ example?: Example; openCount?: number }>(() => ({}));

/** For the design that is open now. */
export function showExampleNote(example: Example): void {
  useNote.setState({ example, openCount: useView.getState().openCount });
}

function visit(sight: Sight): void {
  const { blockById, system } = getModel();
  const view = viewOf(sight, system);
  useView.setState({ ...view, selection: view.selection.filter((id) => blockById.has(id)) });
  setTab(view.tab);
}

/** An example's line on what to look at. It stays until it is dismissed or another design is opened. */
export function ExampleNote(): ReactNode {
  const { example, openCount } = useNote();
  const isCurrent = useView((view) => view.openCount === openCount);
  if (!example || !isCurrent) return null;
  const stops =
    example.tour &&
    Object.entries(example.tour).map(([label, sight]) => (
      <Button key={label} size="small" onClick={() => visit(sight)}>
        {label}
      </Button>
    ));
  return (
    <div className={classes('row', styles.note)} role="note" aria-label="What to look at">
      <Callout actions={stops}>{example.note}</Callout>
      <IconButton
        icon={X}
        size="small"
        label="Hide this note"
        onClick={() => useNote.setState({ example: undefined })}
      />
    </div>
  );
}
