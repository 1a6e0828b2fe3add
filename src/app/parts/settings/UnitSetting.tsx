import type { ReactElement } from 'react';
import { TypedInput } from '../fields/TypedInput';
import { bind, useForm } from './form';
import { Setting } from './Setting';

export function UnitSetting(): ReactElement {
  const form = useForm();
  return (
    <Setting label="Unit" keys={['unit']} hint="A label such as kW. Nothing is converted.">
      <TypedInput {...bind(form, 'unit')} parse={String} onClear={() => form.set({ unit: undefined })} />
    </Setting>
  );
}
