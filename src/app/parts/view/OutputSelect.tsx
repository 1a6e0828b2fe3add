import type { ReactElement } from 'react';
import { outputTitle } from '../../../engine/model/outputLabel';
import { useModel } from '../../state/results';
import { Select } from '../../ui';

interface OutputSelectProps {
  /** A key of `model.outputs`, or undefined for all. */
  value: string | undefined;
  onChange: (output: string | undefined) => void;
  /** A further choice, of some outputs together. */
  group?: { label: string; isChosen: boolean; onChoose: () => void };
}

/** No output has this key. */
const GROUP = '*';

export function OutputSelect({ value, onChange, group }: OutputSelectProps): ReactElement {
  const model = useModel();
  const options = Array.from(model.outputs.values(), (output) => ({
    value: output.key,
    label: outputTitle(model, output),
  }));
  return (
    <Select
      aria-label="Block"
      value={group?.isChosen ? GROUP : (value ?? '')}
      options={[
        { value: '', label: 'All blocks' },
        ...(group ? [{ value: GROUP, label: group.label }] : []),
        ...options,
      ]}
      onChange={(key) => (key === GROUP ? group?.onChoose() : onChange(key || undefined))}
    />
  );
}
