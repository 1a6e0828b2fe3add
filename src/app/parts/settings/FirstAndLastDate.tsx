import type { ReactElement } from 'react';
import { DateTimeInput } from '../fields/DateTimeInput';
import { bind, useForm } from './form';
import { Setting } from './Setting';

/** The dates between which a block's periods or shifts start. */
export function FirstAndLastDate(): ReactElement {
  const form = useForm();
  const field = (key: string, label: string): ReactElement => (
    <Setting label={label} keys={[key]}>
      <DateTimeInput
        {...bind(form, key)}
        isDateOnly
        clock={form.clock}
        placeholder="None"
        onClear={() => form.set({ [key]: undefined })}
      />
    </Setting>
  );
  return (
    <div className="pair">
      {field('firstDate', 'First date')}
      {field('lastDate', 'Last date')}
    </div>
  );
}
