import type { FocusEvent, ReactElement } from 'react';
import { DAY_OFF } from '../../../engine/blocks/rotaShifts';
import { isRecord } from '../../../engine/design/readKeys';
import { LEAVE, OWN_TIMES } from '../../../engine/edit/rota/overrides';
import { dayIn, textIn } from '../../../engine/edit/rota/stored';
import { datesOf, withKeys } from '../../../engine/edit/stored/keys';
import { InputError } from '../../../engine/support/errors';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { TimeOfDayInput } from '../../parts/fields/inputs';
import { textOf, TypedInput } from '../../parts/fields/TypedInput';
import { useForm, type Patch } from '../../parts/settings/form';
import { supportedDay } from '../../state/stores/dayInView';
import { Field, Select } from '../../ui';
import type { OpenOverride } from '../../state/stores/openOverride';

/** What people call each crew and each shift, by id and by letter. */
export type Names = Record<'crew' | 'shift', ReadonlyMap<string, string>>;

interface OverrideFieldsProps {
  override: Record<string, unknown>;
  names: Names;
  startIn: OpenOverride['field'];
  set(patch: Patch): void;
}

/** No letter is this long. */
const OWN = 'own times';

function Choice({
  names,
  value,
  ...props
}: {
  'aria-label': string;
  autoFocus?: boolean;
  names: ReadonlyMap<string, string>;
  value: string;
  onChange(picked: string): void;
}): ReactElement {
  const options = [...names].map(([each, name]) => ({ value: each, label: name }));
  const isKnown = names.has(value);
  return (
    <Select
      {...props}
      aria-invalid={!isKnown}
      value={value}
      options={isKnown ? options : [{ value, label: value, disabled: true }, ...options]}
    />
  );
}

export function OverrideFields({ override, names, startIn, set }: OverrideFieldsProps): ReactElement {
  const { clock } = useForm();
  const { crew, date, until, name, shift } = override;
  const start = (field: OpenOverride['field']): object => ({
    autoFocus: field === startIn,
    onFocus: ({ target }: FocusEvent<HTMLInputElement>) => field === startIn && target.select(),
  });

  /** A range that would be turned round moves whole. */
  function setFirst(typed: string): void {
    const [first, length] = [dayIn(typed), dayIn(until) - dayIn(date)];
    const isPast = first > dayIn(until);
    set({ date: typed, ...(isPast && { until: datesOf({ first, last: supportedDay(first + length) }).until }) });
  }

  function checkLast(typed: string): void {
    if (dayIn(typed) < dayIn(date)) throw new InputError(`That is before the first day, ${textOf(date)}.`);
  }

  function setShift(picked: string): void {
    const isLeaveNoMore = picked !== DAY_OFF && name === LEAVE.name;
    set({ shift: picked === OWN ? OWN_TIMES : picked, ...(isLeaveNoMore && { name: undefined }) });
  }

  return (
    <div className="row-fields">
      <Field label="Crew">
        <Choice
          aria-label="Override crew"
          autoFocus={startIn === 'crew'}
          names={names.crew}
          value={textIn(crew)}
          onChange={(picked) => set({ crew: picked })}
        />
      </Field>
      <Field label="Shift">
        <Choice
          aria-label="Override shift"
          names={new Map([...names.shift, [OWN, 'Its own times']])}
          value={isRecord(shift) ? OWN : textIn(shift)}
          onChange={setShift}
        />
      </Field>
      {isRecord(shift) &&
        (['from', 'to'] as const).map((end) => (
          <Field key={end} label={end === 'from' ? 'From' : 'To'}>
            <TimeOfDayInput
              {...(end === 'from' && start(end))}
              aria-label={`Override ${end}`}
              value={shift[end]}
              onChange={(time) => set({ shift: withKeys(shift, { [end]: time }) })}
            />
          </Field>
        ))}
      <Field label="Date">
        <DateTimeInput
          {...start('date')}
          aria-label="Override date"
          isDateOnly
          clock={clock}
          value={date}
          onChange={setFirst}
        />
      </Field>
      <Field label="Until">
        <DateTimeInput
          {...start('until')}
          aria-label="Override until"
          placeholder="One day"
          isDateOnly
          clock={clock}
          value={until}
          check={checkLast}
          onChange={(typed) => set({ until: typed })}
          onClear={() => set({ until: undefined })}
        />
      </Field>
      <Field label="Name">
        <TypedInput
          aria-label="Override name"
          placeholder="Such as Leave or Training"
          value={textOf(name)}
          parse={String}
          onChange={(typed) => set({ name: typed || undefined })}
        />
      </Field>
    </div>
  );
}
