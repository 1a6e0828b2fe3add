import { MILLISECOND } from '../time/units';
import type { ScheduleCheck } from './subject';

/** In June 2255 a double stops holding every microsecond. */
const COARSE_FROM = 2 ** 53;
/** By the year 4000 it holds every eighth. */
const COARSEST_STEP = 8;

/** Each end of a window is rounded the same way every time, so the errors add up in a total. */
export const coarseTime: ScheduleCheck = ({ schedule, from, to }) => {
  if (to <= COARSE_FROM) return [];
  const { pattern, end, steps, trigger, extras, triggers } = schedule;
  const lengths = [...pattern.intervals, end.onTime, end.offTime, steps.repeat?.every];
  // A date-time that far out was rounded as it was read, so any part of a millisecond is in doubt.
  const isFine =
    lengths.some((length = 0) => length % COARSEST_STEP !== 0) ||
    [trigger, ...extras].some(({ wall }) => wall % MILLISECOND !== 0);
  const at = isFine ? triggers.next(Math.max(from, COARSE_FROM)) : Infinity;
  if (at >= to) return [];
  return [
    {
      code: 'coarse-time',
      severity: 'warning',
      at,
      count: 1,
      title: 'Parts of a millisecond are not exact after June 2255',
      detail:
        'Each start and end may be up to 0.004 ms off, and that adds up in totals. Whole milliseconds stay exact.',
      fixes: [],
    },
  ];
};
