import { Check } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import { edit, updateBlocks } from '../../state/stores';
import { BLOCK_COLORS } from '../../ui';
import styles from './colorChoices.module.css';

/** `color` is undefined where the blocks differ. */
export function ColorChoices({ ids, color }: { ids: readonly string[]; color: string | undefined }): ReactElement {
  // A drag through the browser's colour picker is one undo step.
  const dragKey = useId();
  const paint = (value: string, mergeKey?: string): void =>
    edit((design) => updateBlocks(design, ids, { color: value }), mergeKey);
  return (
    <div className={styles.choices} role="group" aria-label="Colours">
      {BLOCK_COLORS.map(({ name, value }) => (
        <button
          key={value}
          type="button"
          aria-label={name}
          title={name}
          aria-pressed={value === color}
          style={{ background: value }}
          onClick={() => paint(value)}
        >
          {value === color && <Check aria-hidden />}
        </button>
      ))}
      <input
        type="color"
        aria-label="Another colour"
        title="Another colour"
        value={color ?? BLOCK_COLORS[0].value}
        onChange={(event) => paint(event.target.value, dragKey)}
      />
    </div>
  );
}
