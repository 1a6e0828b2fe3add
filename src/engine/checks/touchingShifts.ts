import type { Finding } from '../design/finding';
import type { NamedSpan } from '../signals/dayPlan';
import { spend } from '../signals/work';
import type { Clock } from '../time/clock';
import { lengthOf } from '../time/range';
import { DAY, HOUR, SECOND, type Range } from '../time/units';
import { workInWords } from '../words/duty';
import { instantInWords, type Wording } from '../words/time';
import type { NamedInput } from './expectation';
import { setting } from './subject';

const AT_ONCE = 366 * DAY;

/** The shifts that start in the range before the one before them has ended, or as it does, each with that one. */
function* touching(shifts: NonNullable<NamedInput['shifts']>, range: Range): Generator<[NamedSpan, NamedSpan]> {
  for (let from = range.from; from < range.to; from += AT_ONCE) {
    const to = Math.min(range.to, from + AT_ONCE);
    const listed = shifts({ from: from - SECOND, to });
    spend(AT_ONCE / DAY);
    for (let i = 1; i < listed.length; i++) {
      const [before, shift] = [listed[i - 1], listed[i]];
      if (shift.from >= from && shift.from <= before.to && shift.day !== before.day) yield [before, shift];
    }
  }
}

/** Shifts that touch are one window, with no pause in it that a shortest rest could judge. */
export function touchingShifts(
  crews: readonly NamedInput[],
  clock: Clock,
  range: Range,
  wording: Wording,
): Omit<Finding, 'block'>[] {
  return crews.flatMap(({ label, shifts }) => {
    const pairs = shifts ? [...touching(shifts, range)] : [];
    if (pairs.length === 0) return [];
    const [[before, shift]] = pairs;
    const together = Math.max(before.to, shift.to) - before.from;
    // With room for the long night.
    const longest = Math.max(lengthOf(before), lengthOf(shift)) + HOUR;
    return {
      code: 'shifts-touch',
      severity: 'warning',
      at: shift.from,
      count: pairs.length,
      title: `${label} has no rest at all between two shifts on ${instantInWords(clock, shift.from, wording)}`,
      detail: `They count as one stretch of ${workInWords(together)}, which only a limit on the longest stretch can find.`,
      fixes: [setting(`Limit a stretch to ${workInWords(longest)}`, { longestOn: longest / SECOND }, 'stretch')],
    };
  });
}
