import { Check, Copy, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CopiedLine } from '../../../engine/queries/changes/cronLines';
import { SCHEDULER_TITLES } from '../../../engine/repeat/cron/cron';
import { toDay } from '../../../engine/time/calendar';
import { daysInWords } from '../../../engine/words/daysInWords';
import { useEngine, useSystem } from '../../state/results';
import { yearInView } from '../../state/results/yearInView';
import { useWording } from '../../state/stores/useWording';
import { copyText, IconButton } from '../../ui';
import styles from './schedulerLines.module.css';

function Line({ dialect, line, nights, otherDays, bug }: CopiedLine): ReactElement {
  const title = SCHEDULER_TITLES[dialect];
  const troubles = [...nights, ...(bug ? [bug] : [])];
  return (
    <>
      <div className={styles.line}>
        <code>{line}</code>
        <IconButton
          icon={Copy}
          size="small"
          label={`Copy the line for ${title}`}
          onClick={() => void copyText(line, `Line for ${title}`)}
        />
      </div>
      {troubles.map((words) => (
        <p key={words} data-is-trouble>
          <TriangleAlert aria-hidden />
          {words}
        </p>
      ))}
      {otherDays && <p>{otherDays}</p>}
      {troubles.length === 0 && !otherDays && (
        <p className="muted">
          <Check aria-hidden />
          Runs as designed.
        </p>
      )}
    </>
  );
}

/** The schedule's line for each scheduler, and where that would run otherwise. */
export function SchedulerLines({ id, era }: { id: string; era?: number }): ReactElement {
  const { clock, span } = useSystem();
  const from = Math.max(span.from, clock.startOfDay(toDay(yearInView(), 1, 1)));
  const { data, error } = useEngine('cronLines', { block: id, era, from, ...useWording() });
  if (!data) return <p className="muted">{error?.message ?? 'Comparing…'}</p>;
  return (
    <>
      <ul className={styles.lines} aria-label="Lines for schedulers">
        {data.lines.map((line) => (
          <li key={line.dialect}>
            <strong>{SCHEDULER_TITLES[line.dialect]}</strong>
            {'cause' in line ? <p className="muted">No line. {line.cause}</p> : <Line {...line} />}
          </li>
        ))}
      </ul>
      <p className="field-hint">
        Compared with the design over {daysInWords(data.first, data.last)}, for a scheduler in {data.zone}.
      </p>
    </>
  );
}
