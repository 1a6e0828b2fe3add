import { useEffect, useRef, type ReactElement } from 'react';
import type { ModelBlock } from '../../../engine/model/model';
import { useCanvas } from '../../state/canvas/canvasStore';
import { focusCard } from '../../state/canvas/viewport';
import { edit, updateBlock } from '../../state/stores';
import { classes } from '../../ui';
import styles from './card.module.css';

function NameInput({ block }: { block: ModelBlock }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.select(), []);
  function finish(text: string): void {
    const name = text.trim();
    if (name !== block.label) edit((design) => updateBlock(design, block.id, { name: name || undefined }));
    useCanvas.setState({ renaming: undefined });
  }
  return (
    <input
      ref={input}
      autoFocus
      className={classes(styles.name, 'nodrag nopan')}
      aria-label="Block name"
      defaultValue={block.label}
      onBlur={(event) => finish(event.target.value)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = block.label;
        if (key === 'Escape' || key === 'Enter') focusCard(block.id);
      }}
    />
  );
}

export function CardName({ block }: { block: ModelBlock }): ReactElement {
  const isRenaming = useCanvas((canvas) => canvas.renaming === block.id);
  if (isRenaming) return <NameInput block={block} />;
  return (
    <strong className={classes(styles.name, 'truncate')} title={block.label}>
      {block.label}
    </strong>
  );
}
