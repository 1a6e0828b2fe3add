import { useMemo, type ReactNode } from 'react';
import type { Timetable } from '../../../../engine/repeat/schedule';
import { withinBudget } from '../../../../engine/signals/work';
import { BUDGET } from '../../../../engine/support/budgets';
import type { Instant } from '../../../../engine/time/units';
import { instantInWords } from '../../../../engine/words/time';
import { useFindingsOf } from '../../../parts/findings/useFindingsOf';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useSettledRange } from '../../../state/stores/settledRange';
import { useWording } from '../../../state/stores/useWording';
import { Button } from '../../../ui';
import { reveal } from '../plot/commands';
import styles from './lane.module.css';

/** In a schedule's lane that is empty, the way to its nearest trigger. */
export function NearestWindow({ schedule: { triggers } }: { schedule: Timetable }): ReactNode {
  const { from, to } = useSettledRange();
  const at = useMemo(
    () =>
      withinBudget(BUDGET.lookup, () => {
        const [before, after] = [triggers.previous(from), triggers.next(from)];
        return from - before < after - to ? before : after;
      }) ?? Infinity,
    [triggers, from, to],
  );
  return Number.isFinite(at) && <Jump at={at} />;
}

/** In the lane of a check that passes in view, the way to where it does not. */
export function FirstFailure({ id }: { id: string }): ReactNode {
  const at = useFindingsOf(id).find(({ code }) => code === 'expectation-failed')?.at;
  return at !== undefined && <Jump at={at} what="the first failure, " />;
}

function Jump({ at, what }: { at: Instant; what?: string }): ReactNode {
  const { from } = useSettledRange();
  const [clock, wording] = [useAxisClock(), useWording()];
  return (
    <Button
      size="small"
      className={styles.jump}
      data-earlier={at < from}
      onPointerDown={(event) => event.stopPropagation()}
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>('[role=application]')?.focus();
        reveal(at);
      }}
    >
      Go to {what}
      {instantInWords(clock, at, wording)}
    </Button>
  );
}
