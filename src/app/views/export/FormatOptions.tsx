import type { ComponentType, ReactElement } from 'react';
import { InputError } from '../../../engine/support/errors';
import type { ExportOption } from '../../../formats/export/exportFormats';
import { DurationInput } from '../../parts/fields/inputs';
import { YearInput } from '../../parts/fields/YearInput';
import { PeriodChoice } from '../../parts/view/PeriodChoice';
import { useModel } from '../../state/results';
import { classes, Field, Segmented, Select } from '../../ui';
import type { ChoiceName } from './choices';
import { RangeChoice } from './RangeChoice';
import { schedulesOf, type Settings } from './settings';
import styles from './export.module.css';

interface OptionProps {
  name: ChoiceName;
  settings: Settings;
  onChange: (changed: Partial<Settings>) => void;
}

const HEADERS = [
  { value: 'names', label: 'Names' },
  { value: 'ids', label: 'Ids' },
] as const;

const LIBRARY_USES = [
  { value: 'with', label: 'Where it fits' },
  { value: 'without', label: 'Leave out' },
] as const;

function checkStep(seconds: number): void {
  if (seconds <= 0) throw new InputError('The step must be longer than 0.');
}

function Step({ name, settings: { steps }, onChange }: OptionProps): ReactElement {
  const set = (seconds?: number): void => onChange({ steps: { ...steps, [name]: seconds } });
  return (
    <div key={name} className={styles.step}>
      <Field label={name === 'table' ? 'Curve step' : 'Step'}>
        <DurationInput
          value={steps[name]}
          placeholder="Auto"
          check={checkStep}
          onChange={set}
          onClear={name === 'table' ? () => set() : undefined}
        />
      </Field>
    </div>
  );
}

function Schedule({ settings: { schedule }, onChange }: OptionProps): ReactElement | null {
  const options = schedulesOf(useModel()).map(({ id, label }) => ({ value: id, label }));
  if (schedule === undefined) return null;
  return (
    <div className={styles.schedule}>
      <Field label="Schedule">
        <Select value={schedule} options={options} onChange={(id) => onChange({ schedule: id })} />
      </Field>
    </div>
  );
}

const CONTROLS: Record<ExportOption, ComponentType<OptionProps>> = {
  range: ({ settings, onChange }) => <RangeChoice range={settings.range} onChange={(range) => onChange({ range })} />,
  year: ({ settings, onChange }) => (
    <div className={classes('field', styles.step)}>
      <span className="field-label">Year</span>
      <YearInput label="Year" value={settings.year} onChange={(year) => onChange({ year })} />
    </div>
  ),
  step: Step,
  schedule: Schedule,
  by: () => (
    <div className="field">
      <span className="field-label">Totals by</span>
      <PeriodChoice />
    </div>
  ),
  'without-library': ({ settings, onChange }) => (
    <div className="field">
      <span className="field-label">DateTime library</span>
      <Segmented
        label="DateTime library"
        value={settings.withoutLibrary ? 'without' : 'with'}
        options={LIBRARY_USES}
        onChange={(use) => onChange({ withoutLibrary: use === 'without' })}
      />
    </div>
  ),
  headers: ({ settings, onChange }) => (
    <div className="field">
      <span className="field-label">Headers</span>
      <Segmented
        label="Headers"
        value={settings.headers}
        options={HEADERS}
        onChange={(headers) => onChange({ headers })}
      />
    </div>
  ),
};

export function FormatOptions({ takes, ...props }: OptionProps & { takes: readonly ExportOption[] }): ReactElement[] {
  return takes.map((option) => {
    const Control = CONTROLS[option];
    return <Control key={option} {...props} />;
  });
}
