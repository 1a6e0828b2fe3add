import { Check, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SchedulerRun } from '../../../engine/queries/changes/schedulerRuns';
import type { Transition } from '../../../engine/queries/changes/transitions';
import { SCHEDULER_TITLES } from '../../../engine/repeat/cron/cron';
import type { ClockChange } from '../../../engine/time/clock';
import { groupedBy, ONLY_READ_HINT, titlesOf } from '../../parts/schedulers';
import { useEngine, useModel } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { classes } from '../../ui';
import { useBlockColor } from './Choices';
import { Stretch, Track } from './Magnified';
import choicesStyles from './choices.module.css';
import styles from './schedulers.module.css';

function Runs({ runs, change }: { runs: SchedulerRun[]; change: ClockChange }): ReactElement {
  const [run] = runs;
  const doubt = runs.find((each) => each.doubt)?.doubt;
  return (
    <li>
      <strong title={runs.map(({ dialect, line }) => `${SCHEDULER_TITLES[dialect]}: ${line}`).join('\n')}>
        {titlesOf(runs)}
      </strong>{' '}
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
      {doubt && <p className="muted">{doubt}</p>}
    </li>
  );
}

/** What each scheduler would do with the schedule at this change. */
export function Schedulers({ block, transition }: { block: string; transition: Transition }): ReactElement | null {
  const { clock, change } = transition;
  const label = useModel((model) => model.blockById.get(block)?.label);
  const color = useBlockColor(block);
  const { data } = useEngine('schedulerRuns', { block, zone: clock.zone.name, at: change.at, ...useWording() });
  const runs = data?.filter((run) => 'line' in run) ?? [];
  const without = data?.filter((run) => 'cause' in run) ?? [];
  if (runs.length === 0) return null;
  const title = `${label} under each scheduler`;
  return (
    <div style={color}>
      <p className={classes(choicesStyles.title, 'muted truncate')} aria-hidden>
        {title}
      </p>
      <ul className={styles.schedulers} aria-label={title}>
        {groupedBy(runs, ({ words, bars, isAsDesigned, bug }) => [words, bars, isAsDesigned, bug]).map((alike) => (
          <Runs key={alike[0].dialect} runs={alike} change={change} />
        ))}
      </ul>
      <p className="field-hint">
        {without.length > 0 && `No line for ${titlesOf(without)}. `}
        {ONLY_READ_HINT}
      </p>
    </div>
  );
}
