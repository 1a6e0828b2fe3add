import type { ReactElement } from 'react';
import { Disclosure } from '../../ui';
import { DateTimeInput } from '../fields/DateTimeInput';
import { bindOptional, useForm } from './form';
import { Setting } from './Setting';

/** The folded dates between which a block's periods or shifts start. */
export function FirstAndLastDate({ hint }: { hint: string }): ReactElement {
  const form = useForm();
  const field = (key: string, label: string): ReactElement => (
    <Setting label={label} keys={[key]}>
      <DateTimeInput {...bindOptional(form, key)} isDateOnly clock={form.clock} placeholder="None" />
    </Setting>
  );
  const isBounded = (form.raw.firstDate ?? form.raw.lastDate) !== undefined;
  return (
    <Disclosure title="First and last date" summary={isBounded ? undefined : 'None'} defaultOpen={isBounded}>
      <div className="pair">
        {field('firstDate', 'First date')}
        {field('lastDate', 'Last date')}
      </div>
      <p className="field-hint">{hint}</p>
    </Disclosure>
  );
}
