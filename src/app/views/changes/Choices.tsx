import { Check } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { scheduleAt } from '../../../engine/model/eras';
import type { Choice, Effect } from '../../../engine/queries/changes/effect';
import { writeStrategy } from '../../../engine/repeat/strategy';
import type { ClockChange } from '../../../engine/time/clock';
import { applyFix } from '../../parts/findings/applyFix';
import { BlockName } from '../../parts/view/BlockName';
import { useModel } from '../../state/results';
import { select } from '../../state/stores';
import { blockColor, Button, classes, keepUnits } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import { Stretch, Track } from './Magnified';
import styles from './choices.module.css';

const TITLES = {
  later: 'Later',
  earlier: 'Earlier',
  transition: 'At the change',
  skip: 'Skip',
  first: 'The first',
  second: 'The second',
  both: 'Both',
};

/** Gives the tracks inside an element their block's colour. */
export function useBlockColor(id: string): CSSProperties {
  const color = useModel((model) => blockColor(model.blockById.get(id)?.raw ?? { id }));
  return { '--block': color } as CSSProperties;
}

function SideBySide({ effect: { block, choices }, change }: { effect: Effect; change: ClockChange }): ReactElement {
  const kind = change.shift > 0 ? 'gap' : 'overlap';
  const label = useModel((model) => model.blockById.get(block)?.label);

  function pick({ strategy }: Choice): void {
    const set = { strategy: writeStrategy(strategy), autocorrect: undefined };
    applyFix({ block, code: kind }, { kind: 'set', label: TITLES[strategy[kind]], set, accepts: true });
  }

  return (
    <div role="group" aria-label={`Strategies for ${label}`} style={useBlockColor(block)}>
      <p className={classes(styles.title, 'muted truncate')} aria-hidden>
        Strategies for {label}
      </p>
      <div className={styles.choices}>
        {choices.map((choice) => (
          <button
            key={choice.strategy[kind]}
            type="button"
            aria-pressed={choice.isChosen}
            onClick={() => choice.isChosen || pick(choice)}
          >
            <strong>
              {TITLES[choice.strategy[kind]]}
              {choice.isChosen && <Check aria-hidden />}
            </strong>{' '}
            <span className={styles.track}>
              <Stretch change={change} />
              <Track bars={choice.bars} />
            </span>
            <span className="muted">{keepUnits(choice.words)}</span>
          </button>
        ))}
      </div>
    </div>
  );
}

/** The strategies take the button's place, so they take the focus too. */
function compare(block: string, button: HTMLElement): void {
  const card = button.closest('article');
  flushSync(() => select([block]));
  card?.querySelector<HTMLElement>(`.${styles.choices} button`)?.focus();
}

interface ChoicesProps {
  change: ClockChange;
  effects: readonly Effect[];
  /** The selected schedule. */
  selected: string | undefined;
}

/** Every strategy's result for the selected schedule, or else the schedules for which the strategy matters. */
export function Choices({ change, effects, selected }: ChoicesProps): ReactElement | null {
  const open = effects.filter(({ choices }) => choices.length > 0);
  const [offered, more] = useFirstFew(open, 4);
  const label = useModel((model) => model.blockById.get(selected ?? '')?.label);
  const isJob = useModel(
    (model) => scheduleAt(model.blockById.get(selected ?? ''), change.at)?.schedule.pattern.cron !== undefined,
  );
  const effect = open.find(({ block }) => block === selected);
  if (effect) return <SideBySide effect={effect} change={change} />;
  if (open.length === 0 && (label === undefined || effects.length === 0)) return null;
  return (
    <div className={styles.offer} role="group" aria-label="Compare the strategies">
      {label !== undefined && (
        <p className="muted">
          For {label}, {isJob ? 'its scheduler decides what happens here' : 'every strategy gives the same result here'}
          .
        </p>
      )}
      {open.length > 0 && <span className="muted">Compare the strategies for</span>}
      {offered.map(({ block }) => (
        <Button key={block} size="small" onClick={({ currentTarget }) => compare(block, currentTarget)}>
          <BlockName id={block} />
        </Button>
      ))}
      {more}
    </div>
  );
}
