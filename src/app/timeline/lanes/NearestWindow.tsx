import { useMemo, type ReactNode } from 'react';
import type { Schedule } from '../../../engine/repeat/schedule';
import { withinBudget } from '../../../engine/signals/work';
import { instantInWords } from '../../../engine/words/time';
import { useSettledRange } from '../../canvas/settledRange';
import { useAxisClock } from '../../time/useAxisClock';
import { useWording } from '../../time/useWording';
import { Button } from '../../ui';
import { reveal } from '../navigation/commands';
import { LOOKUP_STEPS } from './items';

/** In a schedule's lane that is empty, the way to its nearest trigger. */
export function NearestWindow({ schedule: { triggers } }: { schedule: Schedule }): ReactNode {
  const { from, to } = useSettledRange();
  const [clock, wording] = [useAxisClock(), useWording()];
  const at = useMemo(
    () =>
      withinBudget(LOOKUP_STEPS, () => {
        const [before, after] = [triggers.previous(from), triggers.next(from)];
        return from - before < after - to ? before : after;
      }) ?? Infinity,
    [triggers, from, to],
  );
  if (!Number.isFinite(at)) return null;
  return (
    <Button
      size="small"
      className="lane-jump"
      data-earlier={at < from}
      onPointerDown={(event) => event.stopPropagation()}
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>('.timeline-lanes')?.focus();
        reveal(at);
      }}
    >
      Go to {instantInWords(clock, at, wording)}
    </Button>
  );
}
