import { useIsFetching, useQueryClient } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, Clock4 } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type RefObject } from 'react';
import { clocksOf } from '../../../engine/model/clocks';
import { namesOrCount } from '../../../engine/model/scopeWords';
import { transitionsOf, type Transition } from '../../../engine/queries/changes/transitions';
import { groupDigits, plural } from '../../../engine/support/text';
import { toDate } from '../../../engine/time/calendar';
import { holds } from '../../../engine/time/range';
import { dayOfChange } from '../../../engine/words/time';
import { YearInput } from '../../parts/fields/YearInput';
import { useModel } from '../../state/results';
import { useAxisClock } from '../../state/results/useAxisClock';
import { yearInView } from '../../state/results/yearInView';
import { setTab, useView } from '../../state/stores';
import { Button, classes, EmptyState, IconButton, Select } from '../../ui';
import { ChangeCard } from './ChangeCard';
import { HoursElsewhere } from './HoursElsewhere';
import styles from './changes.module.css';

const PER_PAGE = 12;
const CARD_GAP = 8;
const EFFECTS = { queryKey: ['engine', 'changeEffects'] };

const yearOf = ({ change }: Transition): number => toDate(dayOfChange(change)).year;

function firstFrom(transitions: readonly Transition[], year: number): number {
  const index = transitions.findIndex((transition) => yearOf(transition) >= year);
  return index < 0 ? transitions.length - 1 : index;
}

/** Keeps a card at the top while those above it get their contents, until they first all have. */
function useOpeningCard(): RefObject<HTMLElement | null> {
  const card = useRef<HTMLElement>(null);
  const isSettled = useRef(false);
  const client = useQueryClient();
  const awaited = useIsFetching(EFFECTS);
  useEffect(() => {
    if (isSettled.current) return;
    isSettled.current = awaited + client.isFetching(EFFECTS) === 0;
    card.current?.parentElement?.scrollTo({ top: card.current.offsetTop - CARD_GAP });
  }, [awaited, client]);
  return card;
}

export function ChangesView(): ReactElement {
  const model = useModel();
  const selected = useView(({ selection }) => selection.find((id) => model.blockById.get(id)?.schedule));
  const axis = useAxisClock();
  const clocks = useMemo(() => clocksOf(model, [axis]), [model, axis]);
  const names = clocks.map(({ zone }) => zone.name);
  const [wantedZone, setZone] = useState('');
  const zone = names.includes(wantedZone) ? wantedZone : '';
  const transitions = useMemo(
    () => transitionsOf(zone ? clocks.filter((clock) => clock.zone.name === zone) : clocks, model.system.span),
    [clocks, zone, model.system],
  );
  /** A page begins with a year's first change, or wherever paging has led. */
  const [start, setStart] = useState<{ year: number; index?: number }>(() => ({ year: yearInView() }));
  const isPaged = transitions.length > PER_PAGE;
  const first = isPaged ? Math.min(start.index ?? firstFrom(transitions, start.year), transitions.length - 1) : 0;
  const page = transitions.slice(first, first + PER_PAGE);
  const turnTo = (index: number): void => setStart({ index, year: yearOf(transitions[index]) });

  const { range } = useView.getState();
  // With the globe elsewhere, what was asked for is at the top.
  const isAtHome = axis.zone === model.system.clock.zone;
  const inView = page.find(({ change }) => isAtHome && holds(range, change.at));
  const cardInView = useOpeningCard();

  if (transitions.length === 0 && !zone) {
    const whatIf = <Button onClick={() => setTab('whatIf')}>Try another zone</Button>;
    return (
      <EmptyState icon={Clock4} title="The clocks never change in this span" actions={whatIf}>
        Every day in {namesOrCount(names, 'zone')} is 24 hours long.
      </EmptyState>
    );
  }
  return (
    <div className="view">
      <div className="view-bar">
        <strong>{plural(transitions.length, 'clock change')}</strong>
        {names.length > 1 && (
          <Select
            aria-label="Zone"
            value={zone}
            options={[{ value: '', label: 'All zones' }, ...names.map((name) => ({ value: name, label: name }))]}
            onChange={(name) => {
              setZone(name);
              setStart({ year: start.year });
            }}
          />
        )}
        {isPaged && (
          <>
            <IconButton
              icon={ChevronLeft}
              size="small"
              label="Earlier changes"
              disabled={first === 0}
              onClick={() => turnTo(Math.max(0, first - PER_PAGE))}
            />
            <YearInput label="From the year" value={start.year} onChange={(year) => setStart({ year })} />
            <IconButton
              icon={ChevronRight}
              size="small"
              label="Later changes"
              disabled={first + PER_PAGE >= transitions.length}
              onClick={() => turnTo(first + PER_PAGE)}
            />
            <span className="muted" role="status">
              {groupDigits(first + 1)} to {groupDigits(first + page.length)}
            </span>
          </>
        )}
        <span className={classes('view-bar-end', styles.legend, 'muted')} aria-hidden>
          <span data-kind="changing">That day</span>
          <span data-kind="ordinary">Ordinary day</span>
          <span data-kind="gap">Missing</span>
          <span data-kind="overlap">Doubled</span>
        </span>
      </div>
      <div key={`${first} ${axis.zone.name}`} className={classes('view-body', styles.cards)}>
        {page.length > 0 && (
          <HoursElsewhere
            range={isPaged ? { from: page[0].change.at, to: page.at(-1)!.change.at } : model.system.span}
          />
        )}
        {page.map((transition) => (
          <ChangeCard
            key={`${transition.clock.zone.name} ${transition.change.at}`}
            ref={transition === inView ? cardInView : undefined}
            transition={transition}
            clocks={clocks}
            selected={selected}
          />
        ))}
      </div>
    </div>
  );
}
