import type { ReactElement } from 'react';
import { useModelBlock } from '../../state/results';
import { blockColor, Swatch } from '../../ui';
import styles from './blockName.module.css';

export function BlockName({ id, label, color }: { id: string; label?: string; color?: string }): ReactElement | null {
  const block = useModelBlock(id);
  if (!block) return null;
  return (
    <span className={styles.name} data-block-name title={label ?? block.label}>
      <Swatch color={color ?? blockColor(block.raw)} />
      <span className="truncate">{label ?? block.label}</span>
    </span>
  );
}
