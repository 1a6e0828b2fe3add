import type { ReactElement } from 'react';
import { readInstant } from '../../../engine/time/moment';
import { MINUTE, type Range } from '../../../engine/time/units';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { useSystem } from '../../state/results';
import { useView } from '../../state/stores';
import { Field, Segmented } from '../../ui';
import styles from './export.module.css';

/** A dragged view starts on some odd microsecond, which nobody wants in a file. */
function onWholeMinutes({ from, to }: Range): Range {
  return { from: Math.floor(from / MINUTE) * MINUTE, to: Math.ceil(to / MINUTE) * MINUTE };
}

export function RangeChoice({ range, onChange }: { range: Range; onChange: (range: Range) => void }): ReactElement {
  const { clock, span } = useSystem();
  const presets = { span, view: onWholeMinutes(useView((view) => view.range)) };
  const chosen = (['span', 'view'] as const).find(
    (name) => presets[name].from === range.from && presets[name].to === range.to,
  );
  return (
    <>
      <div className="field">
        <span className="field-label">Range</span>
        <Segmented
          label="Range"
          value={chosen}
          options={[
            { value: 'span', label: 'Whole span' },
            { value: 'view', label: 'In view' },
          ]}
          onChange={(name) => onChange(presets[name])}
        />
      </div>
      {(['from', 'to'] as const).map((end) => (
        <div key={end} className={styles.time}>
          <Field label={end === 'from' ? 'From' : 'To'}>
            <DateTimeInput
              mustBeOneInstant
              clock={clock}
              value={clock.text(range[end])}
              onChange={(text) => onChange({ ...range, [end]: readInstant(text, clock) })}
            />
          </Field>
        </div>
      ))}
    </>
  );
}
