import type { ReactElement } from 'react';
import { MOST_DAYS } from '../../../engine/design/scheduleKeys';
import { CountInput } from '../../parts/fields/inputs';
import { useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { Field, Select } from '../../ui';

/** `noun` is the day that the repetition gives, such as "the workday". */
export function OffsetSetting({ offsetDays, noun }: { offsetDays: number; noun: string }): ReactElement {
  const form = useForm();
  const [sign, count] = [Math.sign(offsetDays), Math.abs(offsetDays)];
  const set = (days: number): void => form.set({ offsetDays: days || undefined });
  const options = [
    { value: '0', label: `On ${noun}` },
    { value: '-1', label: count > 1 ? 'Days before' : 'The day before' },
    { value: '1', label: count > 1 ? 'Days after' : 'The day after' },
  ];
  return (
    <div className="pair">
      <Setting label="Starts" keys={['offsetDays']}>
        <Select value={String(sign)} options={options} onChange={(chosen) => set(Number(chosen) * (count || 1))} />
      </Setting>
      {sign !== 0 && (
        <Field label="How many days" parameter="offsetDays">
          <CountInput value={count} most={MOST_DAYS} onChange={(days) => set(sign * days)} />
        </Field>
      )}
    </div>
  );
}
