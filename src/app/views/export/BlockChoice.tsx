import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ModelBlock } from '../../../engine/model/model';
import { groupDigits, plural } from '../../../engine/support/text';
import { useView } from '../../state/stores';
import { blockColor, Button, Checkbox, Popover, Swatch } from '../../ui';
import styles from './export.module.css';

interface BlockChoiceProps {
  /** Those that the format can hold. */
  blocks: readonly ModelBlock[];
  leftOut: ReadonlySet<string>;
  onChange: (leftOut: ReadonlySet<string>) => void;
}

export function BlockChoice({ blocks, leftOut, onChange }: BlockChoiceProps): ReactElement {
  const selection = useView((view) => view.selection);
  const ids = blocks.map(({ id }) => id);
  const count = ids.filter((id) => !leftOut.has(id)).length;
  const keepOnly = (kept: readonly string[]): void => onChange(new Set(ids.filter((id) => !kept.includes(id))));

  function toggle(id: string): void {
    const next = new Set(leftOut);
    if (!next.delete(id)) next.add(id);
    onChange(next);
  }

  const summary =
    count === ids.length ? `All (${groupDigits(count)})` : `${groupDigits(count)} of ${plural(ids.length, 'block')}`;
  const trigger = (
    <Button aria-label={`Blocks: ${summary}`} disabled={ids.length === 0}>
      {summary}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <div className="field">
      <span className="field-label">Blocks</span>
      <Popover label="Blocks to export" className={styles.blocks} align="end" trigger={trigger}>
        <div className="row">
          <Button size="small" onClick={() => onChange(new Set())}>
            All
          </Button>
          <Button size="small" onClick={() => keepOnly([])}>
            None
          </Button>
          <Button size="small" disabled={!selection.some((id) => ids.includes(id))} onClick={() => keepOnly(selection)}>
            Selected
          </Button>
        </div>
        <div className={styles.blockList}>
          {blocks.map(({ id, label, raw }) => (
            <Checkbox
              key={id}
              checked={!leftOut.has(id)}
              onChange={() => toggle(id)}
              label={
                <>
                  <Swatch color={blockColor(raw)} /> <span className="truncate">{label}</span>
                </>
              }
            />
          ))}
        </div>
      </Popover>
    </div>
  );
}
