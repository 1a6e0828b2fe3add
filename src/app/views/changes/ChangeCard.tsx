import { ArrowLeftRight, ChartGantt, TriangleAlert } from 'lucide-react';
import { useId, type ReactElement, type Ref } from 'react';
import type { Effect } from '../../../engine/queries/changes/effect';
import { outOfStepInWords, stretchInWords } from '../../../engine/queries/changes/changeWords';
import { outOfStep, type Transition } from '../../../engine/queries/changes/transitions';
import type { Clock } from '../../../engine/time/clock';
import type { Range } from '../../../engine/time/units';
import { changeInWords, dayInWords, dayOfChange } from '../../../engine/words/time';
import { BlockName } from '../../parts/view/BlockName';
import { useEngine } from '../../state/results';
import { useAxisZone } from '../../state/results/useAxisClock';
import { select, showInstant, showRange } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { Badge, classes, IconButton } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import { Choices, useBlockColor } from './Choices';
import { Scale, Stretch, Track } from './Magnified';
import { Schedulers } from './Schedulers';
import styles from './changeCard.module.css';

/** A schedule that shifts at another time of day has nothing to draw in these hours. */
function isDrawn({ changing, ordinary }: Effect): boolean {
  return changing.bars.length + ordinary.bars.length > 0;
}

function EffectRow({ effect, isSelected }: { effect: Effect; isSelected: boolean }): ReactElement {
  const { block, changing, ordinary, isTrouble, elsewhere } = effect;
  return (
    <li className={classes(styles.row, styles.effect)} style={useBlockColor(block)}>
      <button type="button" className="text-button" aria-pressed={isSelected} onClick={() => select([block])}>
        <BlockName id={block} />
      </button>
      <div>
        {isDrawn(effect) && (
          <>
            <Track bars={changing.bars} />
            <Track bars={ordinary.bars} isOrdinary />
          </>
        )}
        {changing.words && (
          <p>
            <span>
              {isTrouble && <TriangleAlert aria-hidden />}
              {changing.words}
            </span>{' '}
            {ordinary.words && <span className="muted">Ordinary day: {ordinary.words}</span>}
          </p>
        )}
        {elsewhere && <p>{elsewhere}</p>}
      </div>
    </li>
  );
}

export function showStretch({ from, to }: Range): void {
  const margin = (to - from) / 4;
  showRange({ from: from - margin, to: to + margin });
}

function OutOfStepLines({ transition, clocks }: { transition: Transition; clocks: readonly Clock[] }): ReactElement {
  const [stretches, more] = useFirstFew(
    clocks.flatMap((other) => outOfStep(transition, other) ?? []),
    3,
  );
  return (
    <>
      {stretches.map((stretch) => (
        <button
          key={stretch.other.zone.name}
          type="button"
          className={classes('text-button', styles.outOfStep)}
          data-is-over={stretch.to === transition.change.at || undefined}
          title="Show on the timeline"
          onClick={() => showStretch(stretch)}
        >
          <ArrowLeftRight aria-hidden />
          {outOfStepInWords(transition, stretch)}
        </button>
      ))}
      {more}
    </>
  );
}

interface ChangeCardProps {
  transition: Transition;
  /** Every zone of the design, and the globe's. */
  clocks: readonly Clock[];
  selected: string | undefined;
  ref?: Ref<HTMLElement>;
}

export function ChangeCard({ transition, clocks, selected, ref }: ChangeCardProps): ReactElement {
  const { clock, change } = transition;
  const titleId = useId();
  const [wording, seenFrom] = [useWording(), useAxisZone()];
  const { data, error } = useEngine('changeEffects', { zone: clock.zone.name, at: change.at, seenFrom, ...wording });
  const all = data ?? [];
  const [first, more] = useFirstFew(all, 4);
  const effects = [...first, ...all.slice(first.length).filter(({ block }) => block === selected)];
  const rowsOf = (some: Effect[]): ReactElement | false =>
    some.length > 0 && (
      <ul className={styles.effects}>
        {some.map((effect) => (
          <EffectRow key={effect.block} effect={effect} isSelected={effect.block === selected} />
        ))}
      </ul>
    );
  const calm =
    all.length > 0
      ? 'No affected schedule is on in these hours.'
      : `No schedule is affected.${seenFrom ? '' : ' To see what moves for people elsewhere, turn the globe.'}`;
  const day = dayInWords(dayOfChange(change));
  return (
    <article ref={ref} className={styles.card} aria-labelledby={titleId}>
      <header>
        <h2 id={titleId}>
          {day} <span className="muted">{clock.zone.name}</span>
        </h2>
        <Badge tone={all.some(({ isTrouble }) => isTrouble) ? 'trouble' : 'neutral'}>
          {changeInWords(change, wording)}
        </Badge>
        <span className="muted">{stretchInWords(change, wording)}</span>
        <IconButton
          icon={ChartGantt}
          size="small"
          label={`Show ${day} on the timeline`}
          onClick={() => showInstant(change.at)}
        />
      </header>
      <OutOfStepLines transition={transition} clocks={clocks} />
      <div className={styles.body}>
        <div>
          <Scale transition={transition} kind="wall" />
          <div className={styles.lanes}>
            <div className={styles.backdrop}>
              <Stretch change={change} />
            </div>
            {rowsOf(effects.filter(isDrawn)) || (
              <p className={classes(styles.calm, 'muted')}>{data ? calm : (error?.message ?? 'Checking…')}</p>
            )}
          </div>
          <Scale transition={transition} kind="utc" />
          {rowsOf(effects.filter((effect) => !isDrawn(effect)))}
          {more}
        </div>
        <Choices change={change} effects={all} selected={selected} />
      </div>
      {selected !== undefined && <Schedulers block={selected} transition={transition} />}
    </article>
  );
}
