import { Globe } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { shortZoneName } from '../../../engine/words/shortZoneName';
import { useAxisClock } from '../../state/results/useAxisClock';
import { setAxis, useView, type Axis } from '../../state/stores';
import { Button, classes, Popover, Segmented } from '../../ui';
import { ZonePicker } from '../fields/ZonePicker';
import styles from './axisChoice.module.css';

const AXES = { system: 'system', utc: { zone: 'UTC' }, seconds: 'seconds' } satisfies Record<string, Axis>;
const ZONES = [
  { value: 'system', label: 'System zone' },
  { value: 'utc', label: 'UTC' },
] as const;
const SECONDS = { value: 'seconds', label: 'Simulation seconds' } as const;

/** The globe: the zone that every view tells its times in. A view without seconds shows the system's zone for them. */
export function AxisChoice({ withSeconds }: { withSeconds?: boolean }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const clock = useAxisClock();
  const axis = useView((view) => (view.axis === 'seconds' && !withSeconds ? 'system' : view.axis));
  const name = axis === 'seconds' ? 'Seconds' : shortZoneName(clock);
  const zone = typeof axis === 'object' && axis.zone !== 'UTC' ? axis.zone : undefined;
  function choose(chosen: Axis): void {
    setAxis(chosen);
    setOpen(false);
  }
  return (
    <Popover
      label="Axis"
      align="end"
      className={styles.popover}
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button icon={Globe} aria-label={`Axis: ${name}`} title="Show the times in another zone">
          {withSeconds && <span className={styles.prefix}>Axis:</span>}
          <span className={classes('truncate', styles.name)}>{name}</span>
        </Button>
      }
    >
      <div className="stack">
        <Segmented
          label="Show the times in"
          value={typeof axis === 'string' ? axis : zone ? undefined : 'utc'}
          options={withSeconds ? [...ZONES, SECONDS] : ZONES}
          onChange={(value) => choose(AXES[value])}
        />
        <ZonePicker
          label="Another zone"
          value={zone}
          onChange={(picked) => choose(picked ? { zone: picked } : 'system')}
        />
      </div>
    </Popover>
  );
}
