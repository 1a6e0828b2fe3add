import type { ReactElement } from 'react';
import { withKeys } from '../../../engine/edit/stored/keys';
import { NumberInput } from '../../parts/fields/inputs';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { Field } from '../../ui';
import type { Week } from './useWeek';

/** One field for the value of all periods, for as long as they have the same. */
export function SharedValue({ week: { stored, periods } }: { week: Week }): ReactElement | null {
  const form = useForm();
  const shared = periods[0]?.value;
  if (shared === undefined || periods.some((period) => period?.value !== shared)) return null;
  const set = (value: unknown): void =>
    setOrRefuse(form, { periods: stored.map((each) => withKeys(each, { value: value === 1 ? undefined : value })) });
  return (
    <Field label="Value in all periods" parameter="periods[].value">
      <NumberInput value={shared} onChange={set} />
    </Field>
  );
}
