import { Check, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SchedulerRun } from '../../../engine/queries/changes/schedulerRuns';
import type { Transition } from '../../../engine/queries/changes/transitions';
import { SCHEDULER_TITLES } from '../../../engine/repeat/cron/cron';
import type { ClockChange } from '../../../engine/time/clock';
import { useEngine, useModel } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { classes } from '../../ui';
import { useBlockColor } from './Choices';
import { Stretch, Track } from './Magnified';
import choicesStyles from './choices.module.css';
import styles from './schedulers.module.css';

function Run({ run, change }: { run: SchedulerRun; change: ClockChange }): ReactElement {
  return (
    <>
      <code className="muted truncate" title={run.line}>
        {run.line}
      </code>
      <span className={choicesStyles.track}>
        <Stretch change={change} />
        <Track bars={run.bars} />
      </span>
      <p data-is-trouble={!run.isAsDesigned || undefined}>
        {run.isAsDesigned ? (
          <Check role="img" aria-label="As designed" />
        ) : (
          <TriangleAlert role="img" aria-label="Not as designed" />
        )}
        {run.words}
      </p>
      {run.bug && <p className="muted">{run.bug}</p>}
    </>
  );
}

/** What each scheduler would do with the schedule at this change. */
export function Schedulers({ block, transition }: { block: string; transition: Transition }): ReactElement | null {
  const { clock, change } = transition;
  const label = useModel((model) => model.blockById.get(block)?.label);
  const color = useBlockColor(block);
  const { data } = useEngine('schedulerRuns', { block, zone: clock.zone.name, at: change.at, ...useWording() });
  if (!data?.some((run) => 'line' in run)) return null;
  const title = `${label} under each scheduler`;
  return (
    <div style={color}>
      <p className={classes(choicesStyles.title, 'muted truncate')} aria-hidden>
        {title}
      </p>
      <ul className={styles.schedulers} aria-label={title}>
        {data.map((run) => (
          <li key={run.dialect}>
            <strong>{SCHEDULER_TITLES[run.dialect]}</strong>{' '}
            {'cause' in run ? <p className="muted">{run.cause}</p> : <Run run={run} change={change} />}
          </li>
        ))}
      </ul>
    </div>
  );
}
