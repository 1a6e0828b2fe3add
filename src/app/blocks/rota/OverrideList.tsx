import { Plus, X } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { DAY_OFF } from '../../../engine/blocks/rota';
import { crewId, crewName, crewsOf, overridesOf, textIn } from '../../../engine/edit/rota/stored';
import { keysIn, withKeys } from '../../../engine/edit/stored/keys';
import { attempt } from '../../../engine/support/attempt';
import { formatDate, parseDate } from '../../../engine/time/dateTimeText';
import { dayInWords } from '../../../engine/words/time';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { textOf } from '../../parts/fields/TypedInput';
import { orNothing, useForm } from '../../parts/settings/form';
import { ProblemsOf } from '../../parts/settings/Setting';
import { dayInView, supportedDay } from '../../state/stores/dayInView';
import { Button, IconButton, Select } from '../../ui';
import { usePages } from '../../ui/usePages';
import type { Brushes } from './brushes';
import styles from './rota.module.css';

/** A crew's shifts on single dates. A row opens for editing. */
export function OverrideList({ brushes }: { brushes: Brushes }): ReactElement {
  const form = useForm();
  const addButton = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState<number>();
  const overrides = overridesOf(form.raw);
  if (open !== undefined && open >= overrides.length) setOpen(undefined);
  const { shown, first, pager, turnTo } = usePages(overrides, 'overrides');
  const names = {
    crew: new Map(crewsOf(form.raw).map((crew) => [crewId(crew), crewName(crew)])),
    shift: new Map([...brushes].map(([letter, { name }]) => [letter, name])),
  };

  function add(): void {
    const [crew = ''] = names.crew.keys();
    const taken = new Set(overrides.map(keysIn).flatMap((each) => (each.crew === crew ? [each.date] : [])));
    let day = dayInView(form.clock);
    while (taken.has(formatDate(day))) day++;
    form.set({ overrides: [...overrides, { crew, date: formatDate(supportedDay(day)), shift: DAY_OFF }] });
    setOpen(overrides.length);
    turnTo(overrides.length);
  }

  function remove(index: number): void {
    form.set({ overrides: orNothing(overrides.toSpliced(index, 1)) });
    setOpen(undefined);
    addButton.current?.focus({ preventScroll: true });
  }

  function row(override: unknown, index: number): ReactElement {
    const keys = keysIn(override);
    const set = (patch: Record<string, unknown>): void =>
      form.set({ overrides: overrides.with(index, withKeys(keys, patch)) });
    const date = attempt(() => dayInWords(parseDate(textIn(keys.date)))) ?? (textOf(keys.date) || 'No date');
    const told = (key: keyof typeof names): string => names[key].get(textIn(keys[key])) ?? textOf(keys[key]);
    function choice(key: keyof typeof names, label: string): ReactElement {
      const value = textIn(keys[key]);
      const options = [...names[key]].map(([each, name]) => ({ value: each, label: name }));
      const isKnown = names[key].has(value);
      return (
        <Select
          aria-label={label}
          aria-invalid={!isKnown}
          value={value}
          options={isKnown ? options : [{ value, label: told(key), disabled: true }, ...options]}
          onChange={(picked) => set({ [key]: picked })}
        />
      );
    }
    return (
      <li key={index} data-open={index === open || undefined}>
        <button
          type="button"
          className="row-button"
          aria-expanded={index === open}
          onClick={() => setOpen(index === open ? undefined : index)}
        >
          <span className="unbroken">{date}</span>{' '}
          <span className="muted truncate">
            {told('crew')}: {told('shift')}
          </span>
        </button>
        <IconButton
          icon={X}
          size="small"
          label={`Remove the override of ${told('crew')} on ${date}`}
          onClick={() => remove(index)}
        />
        {index === open && (
          <div className={styles.override}>
            <div className="field-controls">
              <DateTimeInput
                aria-label="Override date"
                autoFocus
                isDateOnly
                clock={form.clock}
                value={keys.date}
                onChange={(typed) => set({ date: typed })}
              />
            </div>
            {choice('crew', 'Override crew')}
            {choice('shift', 'Override shift')}
          </div>
        )}
      </li>
    );
  }

  return (
    <div className="field">
      {shown.length > 0 ? (
        <ul className="rows">{shown.map((override, at) => row(override, first + at))}</ul>
      ) : (
        <p className="field-hint">Another shift, or a day off, for one crew on one date.</p>
      )}
      <ProblemsOf name="overrides" />
      <div className="list-footer">
        <Button ref={addButton} size="small" icon={Plus} onClick={add}>
          Add override
        </Button>
        {pager}
      </div>
    </div>
  );
}
