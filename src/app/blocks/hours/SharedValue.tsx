import type { ReactElement } from 'react';
import { keysIn, listIn, withKeys } from '../../../engine/edit/stored/keys';
import { NumberInput } from '../../parts/fields/inputs';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { Field } from '../../ui';
import type { Week } from './useWeek';

/** One field for the value of all periods, for as long as they have the same. */
export function SharedValue({ week: { stored, periods, sharedValue } }: { week: Week }): ReactElement | null {
  const form = useForm();
  if (sharedValue === undefined || periods.includes(undefined)) return null;

  function set(value: unknown): void {
    const valued = (list: unknown): unknown[] =>
      listIn(list).map((each) => withKeys(each, { value: value === 1 ? undefined : value }));
    const specialDays = listIn(form.raw.specialDays).map((each) =>
      withKeys(each, { periods: valued(keysIn(each).periods) }),
    );
    setOrRefuse(form, { periods: valued(stored), ...(specialDays.length > 0 && { specialDays }) });
  }

  return (
    <Field label="Value in all periods" parameter="periods[].value">
      <NumberInput value={sharedValue} onChange={set} />
    </Field>
  );
}
