import type { ReactElement } from 'react';
import { ZonePicker } from '../../../parts/fields/ZonePicker';
import { setAxis, useView, type Axis } from '../../../state/stores';
import { Segmented } from '../../../ui';

const AXES = { system: 'system', utc: { zone: 'UTC' }, seconds: 'seconds' } satisfies Record<string, Axis>;
const OPTIONS = [
  { value: 'system', label: 'System zone' },
  { value: 'utc', label: 'UTC' },
  { value: 'seconds', label: 'Simulation seconds' },
] as const;

export function AxisChoice({ onDone }: { onDone: () => void }): ReactElement {
  const axis = useView((view) => view.axis);
  const zone = typeof axis === 'object' && axis.zone !== 'UTC' ? axis.zone : undefined;
  function choose(chosen: Axis): void {
    setAxis(chosen);
    onDone();
  }
  return (
    <div className="stack">
      <Segmented
        label="Label the axis with"
        value={typeof axis === 'string' ? axis : zone ? undefined : 'utc'}
        options={OPTIONS}
        onChange={(value) => choose(AXES[value])}
      />
      <ZonePicker
        label="Another zone"
        value={zone}
        onChange={(picked) => choose(picked ? { zone: picked } : 'system')}
      />
    </div>
  );
}
