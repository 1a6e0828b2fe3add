import { X } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { unusedLetter, withoutShift, withShiftLetter } from '../../../engine/edit/rota/cycle';
import { OWN_TIMES } from '../../../engine/edit/rota/overrides';
import { shiftsOf } from '../../../engine/edit/rota/stored';
import { keysIn, withKeys } from '../../../engine/edit/stored/keys';
import type { DaySpan } from '../../../engine/time/daySet';
import { TimeOfDayInput } from '../../parts/fields/inputs';
import { TypedInput, type InputProps } from '../../parts/fields/TypedInput';
import { useForm } from '../../parts/settings/form';
import { ListFooter } from '../../parts/settings/ListFooter';
import { ProblemsOf } from '../../parts/settings/Setting';
import { IconButton } from '../../ui';
import { usePages } from '../../ui/usePages';
import styles from './rota.module.css';

/** `days` are those for which these shifts hold. */
export function ShiftList({ days, onAdded }: { days: DaySpan; onAdded: (letter: string) => void }): ReactElement {
  const form = useForm();
  const addButton = useRef<HTMLButtonElement>(null);
  const shifts = shiftsOf(form.raw);
  const { shown, pager, turnTo } = usePages(shifts, 'shifts');
  const nextLetter = unusedLetter(form.raw);
  const store = (letter: string, shift: object): void =>
    form.set({ shifts: withKeys(form.raw.shifts, { [letter]: shift }) });

  function add(letter: string): void {
    store(letter, OWN_TIMES);
    turnTo(shifts.length);
    onAdded(letter);
  }

  function row([letter, shift]: [string, unknown], at: number): ReactElement {
    const set = (key: string, value: unknown): void => store(letter, withKeys(shift, { [key]: value }));
    const bind = (key: string): InputProps<unknown> => ({
      'aria-label': `Shift ${letter} ${key}`,
      value: keysIn(shift)[key],
      onChange: (value) => set(key, value),
      ...(form.problems.some((problem) => problem.key === `shifts.${letter}.${key}`) && { 'aria-invalid': true }),
    });
    return (
      <li key={at}>
        <TypedInput
          className={styles.letter}
          aria-label={`Shift ${letter} letter`}
          value={letter}
          parse={(text) => text.trim()}
          onChange={(typed) => form.set(withShiftLetter(form.raw, letter, typed, days))}
          onFocus={(event) => event.target.select()}
        />
        <TypedInput
          {...bind('name')}
          className={styles.wide}
          placeholder="Name"
          parse={String}
          onClear={() => set('name', undefined)}
        />
        <TimeOfDayInput {...bind('from')} className={styles.narrow} />
        <TimeOfDayInput {...bind('to')} className={styles.narrow} />
        <IconButton
          icon={X}
          size="small"
          label={`Remove shift ${letter}`}
          onClick={() => {
            form.set(withoutShift(form.raw, letter, days));
            addButton.current?.focus();
          }}
        />
      </li>
    );
  }

  return (
    <div className="field">
      <ul className={styles.entries}>{shown.map(row)}</ul>
      <ProblemsOf name="shifts" />
      <ListFooter adds="shift" ref={addButton} disabled={!nextLetter} onClick={() => add(nextLetter!)}>
        {pager}
      </ListFooter>
    </div>
  );
}
