import { X } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { isRecord } from '../../../engine/design/readKeys';
import { listIn, orNothing } from '../../../engine/edit/stored/keys';
import { formatWall } from '../../../engine/time/dateTimeText';
import { DAY, mod } from '../../../engine/time/units';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { ListFooter } from '../../parts/settings/ListFooter';
import { ProblemsOf } from '../../parts/settings/Setting';
import { dayInView } from '../../state/stores/dayInView';
import { FieldGroup, IconButton } from '../../ui';
import { usePages } from '../../ui/usePages';
import { triggerWall } from './triggerWall';
import styles from './extraTrigger.module.css';

export function ExtraTriggers(): ReactElement {
  const form = useForm();
  const list = listIn(form.raw.extraTriggers);
  const addButton = useRef<HTMLButtonElement>(null);
  const [added, setAdded] = useState<number>();
  const { shown, pager, turnTo } = usePages([...list.keys()], 'extra triggers', 8);

  function add(): void {
    const wall = dayInView(form.clock) * DAY + mod(triggerWall(form), DAY);
    form.set({ extraTriggers: [...list, formatWall(wall)] });
    setAdded(list.length);
    turnTo(list.length);
  }

  function remove(index: number): void {
    form.set({ extraTriggers: orNothing(list.toSpliced(index, 1)) });
    addButton.current?.focus();
  }

  /** A trigger, and the end of its window if that is not the usual one. */
  function row(index: number): ReactElement {
    const stored = list[index];
    const { at, until, ...others } = isRecord(stored) ? stored : { at: stored, until: undefined };
    const set = (start: unknown, end: unknown): void =>
      setOrRefuse(form, { extraTriggers: list.with(index, end ? { ...others, at: start, until: end } : start) });
    return (
      <div key={index} className={styles.extra}>
        <DateTimeInput
          aria-label={`Extra trigger ${index + 1}`}
          autoFocus={index === added}
          clock={form.clock}
          value={at}
          onFocus={(event) => index === added && event.target.select()}
          onBlur={() => setAdded(undefined)}
          onChange={(text) => set(text, until)}
        />
        <IconButton icon={X} label={`Remove extra trigger ${index + 1}`} onClick={() => remove(index)} />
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

  return (
    <FieldGroup name="Extra triggers" label="Also starts at" parameter="extraTriggers">
      {shown.map(row)}
      <ProblemsOf name="extraTriggers" />
      <ListFooter adds="extra trigger" ref={addButton} title="extraTriggers" onClick={add}>
        {pager}
      </ListFooter>
    </FieldGroup>
  );
}
