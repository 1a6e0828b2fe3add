import type { ReactElement } from 'react';
import { outputTitle } from '../../../engine/model/outputLabel';
import { useModel } from '../../state/results';
import { Select } from '../../ui';

interface OutputSelectProps {
  /** A key of `model.outputs`, or undefined for all. */
  value: string | undefined;
  onChange: (output: string | undefined) => void;
}

export function OutputSelect({ value, onChange }: OutputSelectProps): ReactElement {
  const model = useModel();
  const options = Array.from(model.outputs.values(), (output) => ({
    value: output.key,
    label: outputTitle(model, output),
  }));
  return (
    <Select
      aria-label="Block"
      value={value ?? ''}
      options={[{ value: '', label: 'All blocks' }, ...options]}
      onChange={(key) => onChange(key || undefined)}
    />
  );
}
