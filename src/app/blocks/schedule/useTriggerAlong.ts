import { useRef } from 'react';
import { keywordIn } from '../../../engine/design/readKeys';
import { firstNthWorkday } from '../../../engine/edit/schedule/restate';
import { keysIn, listIn } from '../../../engine/edit/stored/keys';
import { WORKDAY_PERIODS } from '../../../engine/repeat/workdaySeries';
import { attempt } from '../../../engine/support/attempt';
import { formatWall } from '../../../engine/time/dateTimeText';
import { readMoment } from '../../../engine/time/moment';
import { textOf } from '../../parts/fields/TypedInput';
import { useForm, type Patch } from '../../parts/settings/form';
import { useSystem } from '../../state/results';

/**
 * Gives the patch that takes the first trigger along to the first counted workday of a repetition. It always counts
 * from the date that was entered, and any other repetition gets that back, so trying one after another loses no date.
 */
export function useTriggerAlong(): (repetition: unknown) => Patch {
  const { raw, clock } = useForm();
  const { calendar } = useSystem();
  const moves = useRef<{ entered: unknown; results: unknown[] }>(undefined);
  return (repetition) => {
    const last = moves.current?.results.includes(raw.triggerDateTime) ? moves.current : undefined;
    const entered = last?.entered ?? raw.triggerDateTime;
    const { workday, of } = keysIn(repetition);
    const [from, end] = [entered, raw.endDateTime].map((text) => attempt(() => readMoment(textOf(text), clock))?.wall);
    const period = keywordIn(of, WORKDAY_PERIODS);
    const first = from !== undefined && period ? firstNthWorkday(listIn(workday), period, from, calendar) : undefined;
    const moved = first === undefined || first === from || first >= (end ?? Infinity) ? entered : formatWall(first);
    // Undo may bring back an earlier result.
    moves.current = moved === entered ? undefined : { entered, results: [...(last?.results ?? []), moved] };
    return moved === raw.triggerDateTime ? {} : { triggerDateTime: moved };
  };
}
