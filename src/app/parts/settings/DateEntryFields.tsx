import type { KeyboardEvent, ReactElement } from 'react';
import { dayIn } from '../../../engine/edit/rota/stored';
import { withKeys } from '../../../engine/edit/stored/keys';
import { InputError } from '../../../engine/support/errors';
import { capitalise } from '../../../engine/support/text';
import type { Clock } from '../../../engine/time/clock';
import { Field } from '../../ui';
import { Conflict } from '../fields/Cause';
import { DateTimeInput } from '../fields/DateTimeInput';
import { textOf, TypedInput } from '../fields/TypedInput';

/** A holiday's or an exception's `date`, `until` and `name`, as stored. */
export type DateFields = Record<string, unknown>;

interface DateEntryFieldsProps {
  noun: string;
  fields: DateFields;
  clock: Clock;
  onChange: (entry: unknown) => void;
  onDone: () => void;
}

const selectFirstField = (group: HTMLElement | null): void => {
  const input = group?.querySelector('input');
  input?.focus();
  input?.select();
};

export function DateEntryFields({ noun, fields, clock, onChange, onDone }: DateEntryFieldsProps): ReactElement {
  function set(patch: DateFields): void {
    const entry = withKeys(fields, patch);
    onChange(Object.keys(entry).join() === 'date' ? entry.date : entry);
  }

  function checkFirst(date: string): void {
    if (!(dayIn(date) > dayIn(fields.until))) return;
    throw new Conflict(`That is after the last day, ${fields.until}.`, {
      label: 'Make it one day',
      run: () => set({ date, until: undefined }),
    });
  }

  function checkLast(until: string): void {
    if (dayIn(until) < dayIn(fields.date)) throw new InputError(`That is before the first day, ${fields.date}.`);
  }

  function closeOnEnter(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter' || event.currentTarget.closest('.row-fields')?.querySelector('[role=alert]')) return;
    event.preventDefault();
    onDone();
  }

  const dateProps = { isDateOnly: true, clock, onKeyDown: closeOnEnter };
  return (
    <div className="row-fields" ref={selectFirstField}>
      <Field label="Date" parameter="date">
        <DateTimeInput {...dateProps} value={fields.date} check={checkFirst} onChange={(date) => set({ date })} />
      </Field>
      <Field label="Until" parameter="until">
        <DateTimeInput
          {...dateProps}
          placeholder="One day"
          value={fields.until}
          check={checkLast}
          onChange={(until) => set({ until })}
          onClear={() => set({ until: undefined })}
        />
      </Field>
      <Field label={`${capitalise(noun)} name`} parameter="name">
        <TypedInput
          value={textOf(fields.name)}
          parse={String}
          onChange={(name) => set({ name: name || undefined })}
          onKeyDown={closeOnEnter}
        />
      </Field>
    </div>
  );
}
