import type { ReactElement } from 'react';
import type { ModelBlock } from '../../../engine/model/model';
import { groupDigits } from '../../../engine/support/text';
import type { Clock } from '../../../engine/time/clock';
import { DAY, type Instant, type Micros } from '../../../engine/time/units';
import { durationInWords, instantInWords } from '../../../engine/words/time';
import { useEngine } from '../../state/results';
import { closeDialog, select, showInstant } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { blockColor, classes, Swatch } from '../../ui';
import styles from './converter.module.css';

/** "12 d 3 h", as hundreds of hours say little. */
function waitInWords(length: Micros): string {
  const rest = length % DAY;
  return length < 2 * DAY || rest === 0
    ? durationInWords(length)
    : `${durationInWords(length - rest)} ${durationInWords(rest)}`;
}

interface ScheduleRowProps {
  block: ModelBlock;
  clock: Clock;
  at: Instant;
  since: Instant | undefined;
}

export function ScheduleRow({ block, clock, at, since }: ScheduleRowProps): ReactElement {
  const wording = useWording();
  const { id, raw, label, schedule, isDisabled } = block;
  const { data, error, isPlaceholderData } = useEngine('triggersAround', { block: id, at, since });

  function link(trigger: Instant): ReactElement {
    const show = (): void => {
      closeDialog();
      select([id]);
      showInstant(trigger);
    };
    return (
      <button type="button" className={classes('text-button', styles.link)} title="Show on the timeline" onClick={show}>
        {instantInWords(clock, trigger, wording)}
      </button>
    );
  }

  function cell(heading: string, trigger: Instant | undefined): ReactElement {
    const distance = waitInWords(Math.abs((trigger ?? at) - at));
    return (
      <td data-heading={heading}>
        {trigger === undefined ? data && 'None' : link(trigger)}
        {trigger !== undefined && (
          <div className="muted">
            {trigger === at ? 'at this time' : trigger > at ? `in ${distance}` : `${distance} ago`}
          </div>
        )}
      </td>
    );
  }

  const unlisted = data ? data.missedCount - data.missed.length : 0;
  return (
    <tr aria-busy={isPlaceholderData}>
      <th scope="row">
        <Swatch color={blockColor(raw)} /> {label}
      </th>
      {!schedule || error ? (
        <td colSpan={since === undefined ? 2 : 3} className="muted">
          {error?.message ?? (isDisabled ? 'Disabled' : 'Needs repair')}
        </td>
      ) : (
        <>
          {cell('Previous', data?.previous)}
          {cell('Next', data?.next)}
          {since !== undefined && (
            <td data-heading="Missed">
              {data?.missedCount ? (
                <details>
                  <summary>{groupDigits(data.missedCount)} missed</summary>
                  <ul>
                    {data.missed.map((trigger) => (
                      <li key={trigger}>{link(trigger)}</li>
                    ))}
                    {unlisted > 0 && <li className="muted">…and {groupDigits(unlisted)} more</li>}
                  </ul>
                </details>
              ) : (
                data && 'None'
              )}
            </td>
          )}
        </>
      )}
    </tr>
  );
}
