import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { isRecord } from '../../../engine/design/readKeys';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { listAt, setOrRefuse, useForm } from '../../parts/settings/form';
import { IconButton } from '../../ui';
import styles from './extraTrigger.module.css';

interface ExtraTriggerProps {
  index: number;
  isNew: boolean;
  onLeave: () => void;
  onRemove: () => void;
}

/** One extra trigger, and the end of its window if that is not the usual one. */
export function ExtraTrigger({ index, isNew, onLeave, onRemove }: ExtraTriggerProps): ReactElement {
  const form = useForm();
  const list = listAt(form.raw.extraTriggers);
  const stored = list[index];
  const { at, until, ...others } = isRecord(stored) ? stored : { at: stored, until: undefined };
  const set = (start: unknown, end: unknown): void =>
    setOrRefuse(form, { extraTriggers: list.with(index, end ? { ...others, at: start, until: end } : start) });
  return (
    <div className={styles.extra}>
      <DateTimeInput
        aria-label={`Extra trigger ${index + 1}`}
        autoFocus={isNew}
        clock={form.clock}
        value={at}
        onFocus={(event) => isNew && event.target.select()}
        onBlur={onLeave}
        onChange={(text) => set(text, until)}
      />
      <IconButton icon={X} label={`Remove extra trigger ${index + 1}`} onClick={onRemove} />
      <div className={styles.until}>
        <span className="muted">until</span>
        <DateTimeInput
          aria-label={`End of extra window ${index + 1}`}
          placeholder="The usual end"
          clock={form.clock}
          value={until}
          onChange={(text) => set(at, text)}
          onClear={() => set(at, undefined)}
        />
      </div>
    </div>
  );
}
