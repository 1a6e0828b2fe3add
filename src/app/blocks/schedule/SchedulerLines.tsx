import { Check, Copy, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CopiedLine } from '../../../engine/queries/changes/cronLines';
import { SCHEDULER_TITLES } from '../../../engine/repeat/cron/cron';
import { toDay } from '../../../engine/time/calendar';
import { daysInWords } from '../../../engine/words/daysInWords';
import { groupedBy, ONLY_READ_HINT, titlesOf } from '../../parts/schedulers';
import { useEngine, useSystem } from '../../state/results';
import { yearInView } from '../../state/results/yearInView';
import { useWording } from '../../state/stores/useWording';
import { copyText, IconButton } from '../../ui';
import styles from './schedulerLines.module.css';

function Line({ lines }: { lines: CopiedLine[] }): ReactElement {
  const [{ dialect, line, setting }] = lines;
  const title = SCHEDULER_TITLES[dialect];
  return (
    <div className={styles.line}>
      <div>
        <strong>{titlesOf(lines)}</strong> <code>{line}</code>
        {setting && <span className="muted"> with {setting}</span>}
      </div>
      <IconButton
        icon={Copy}
        size="small"
        label={`Copy the line for ${title}`}
        onClick={() => void copyText(line, `Line for ${title}`)}
      />
    </div>
  );
}

/** The lines that differ from the design in the same way. */
function Alike({ lines }: { lines: CopiedLine[] }): ReactElement {
  const [{ nights, otherDays, bug }] = lines;
  const doubt = lines.find((line) => line.doubt)?.doubt;
  const troubles = [...nights, ...(bug ? [bug] : [])];
  return (
    <li>
      {groupedBy(lines, ({ line, setting }) => [line, setting]).map((same) => (
        <Line key={same[0].dialect} lines={same} />
      ))}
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
      {doubt && <p className="muted">{doubt}</p>}
    </li>
  );
}

/** The schedule's line for each scheduler, and where that would run otherwise. */
export function SchedulerLines({ id, era }: { id: string; era?: number }): ReactElement {
  const { clock, span } = useSystem();
  const from = Math.max(span.from, clock.startOfDay(toDay(yearInView(), 1, 1)));
  const { data, error } = useEngine('cronLines', { block: id, era, from, ...useWording() });
  if (!data) return <p className="muted">{error?.message ?? 'Comparing…'}</p>;
  const [lines, without] = [data.lines.filter((line) => 'line' in line), data.lines.filter((line) => 'cause' in line)];
  return (
    <>
      <ul className={styles.lines} aria-label="Lines for schedulers">
        {groupedBy(lines, ({ nights, otherDays, bug }) => [nights, otherDays, bug]).map((alike) => (
          <Alike key={alike[0].dialect} lines={alike} />
        ))}
        {groupedBy(without, ({ dialect, cause }) => cause.replace(SCHEDULER_TITLES[dialect], '')).map((alike) => (
          <li key={alike[0].dialect}>
            <strong>{titlesOf(alike)}</strong>
            <p className="muted">
              No line.{' '}
              {alike.length > 1 ? alike[0].cause.replace(SCHEDULER_TITLES[alike[0].dialect], 'They') : alike[0].cause}
            </p>
          </li>
        ))}
      </ul>
      <p className="field-hint">
        Compared with the design over {daysInWords(data.first, data.last)}, for a scheduler in {data.zone}.{' '}
        {ONLY_READ_HINT}
      </p>
    </>
  );
}
