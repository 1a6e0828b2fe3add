import { useState, type ReactElement } from 'react';
import type { Clock } from '../../../engine/time/clock';
import type { Instant } from '../../../engine/time/units';
import { useModel } from '../../state/results';
import { Field } from '../../ui';
import { usePages } from '../../ui/usePages';
import { InstantInput } from './InstantInput';
import { ScheduleRow } from './ScheduleRow';
import styles from './converter.module.css';

/** Where an instant stands among each schedule's triggers. */
export function Schedules({ at, clock }: { at: Instant; clock: Clock }): ReactElement {
  const schedules = useModel((model) => model.blocks).filter((block) => block.triggers);
  const [since, setSince] = useState<Instant>();
  const { shown, pager } = usePages(schedules, 'schedules', 10);
  if (schedules.length === 0) return <p className="muted">Add a schedule to see its previous and next trigger here.</p>;
  return (
    <>
      <div className={styles.fields}>
        <Field
          label="Triggers missed since"
          hint={since !== undefined && since >= at && 'That is not before the time above.'}
        >
          <InstantInput
            at={since}
            clock={clock}
            placeholder="A date and time"
            onChange={setSince}
            onClear={() => setSince(undefined)}
          />
        </Field>
      </div>
      <table className={styles.table} aria-label="Triggers around this time">
        <thead>
          <tr>
            <th>Schedule</th>
            <th>Previous trigger</th>
            <th>Next trigger</th>
            {since !== undefined && <th>Missed</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map((block) => (
            <ScheduleRow key={block.id} block={block} clock={clock} at={at} since={since} />
          ))}
        </tbody>
      </table>
      {pager}
    </>
  );
}
