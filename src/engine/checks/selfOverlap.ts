import type { Finding } from '../design/finding';
import type { Runs } from '../repeat/runs';
import type { Schedule, Timetable } from '../repeat/schedule';
import { countEvents, firstEvent } from '../signals/events';
import { steadyUntil } from '../signals/rhythm';
import { lengthHolding } from '../signals/stretches';
import type { Events } from '../signals/types';
import { withinBudget } from '../signals/work';
import { BUDGET } from '../support/budgets';
import { DAY, justBefore, SECOND } from '../time/units';
import { durationInWords, instantInWords } from '../words/time';
import { setting, type Asked } from './subject';

const ENOUGH_TO_SAY = 1000;

/** The triggers that come while the window before is open, or just as it ends. */
function swallowedTriggers({ triggers, endAfter, openUntil }: Runs): Events {
  return {
    kind: 'event',
    density: triggers.density,
    list(from, to) {
      let reach = openUntil(justBefore(from));
      return triggers.list(from, to).filter((at) => {
        const isSwallowed = reach >= at;
        reach = Math.max(reach, endAfter(at));
        return isSwallowed;
      });
    },
    rhythm(at, longest) {
      const before = triggers.previous(at);
      const regular = before > -Infinity ? triggers.rhythm(before, longest) : undefined;
      return regular?.period && regular.until > at ? regular : steadyUntil(triggers.next(at));
    },
  };
}

/** Spares the walk through every trigger of a long span in the usual cases: one interval, or one short window a day. */
function cannotTouch({ pattern, keptRule, extras, end, strategy, clock }: Schedule): boolean {
  if (!pattern.wall && pattern.intervals.length === 1 && extras.length === 0)
    return (end.onTime ?? Infinity) < Math.floor(pattern.intervals[0]);
  const isDaily = pattern.intervals.length === 0 && keptRule?.perDay === 1 && !pattern.rrule && extras.length === 0;
  return isDaily && strategy.overlap !== 'both' && (end.onTime ?? DAY) + clock.zone.spread + SECOND < DAY;
}

/** With the era of the window that is still open, which is where a fix is made. */
export function selfOverlap(
  whole: Timetable,
  eras: readonly Schedule[],
  { from, to, wording }: Asked,
): { finding: Omit<Finding, 'block'>; era: number }[] {
  const { triggers, clock } = whole;
  if (whole.isBare || (eras.length === 1 && cannotTouch(eras[0]))) return [];
  const swallowed = swallowedTriggers(whole);
  const at = withinBudget(BUDGET.selfOverlap, () => firstEvent(swallowed, from, to));
  if (at === undefined) return [];
  const count = withinBudget(BUDGET.selfOverlap, () => countEvents(swallowed, from, to));
  const before = triggers.previous(at);
  const era = eras.findIndex((each) => each.triggers.next(before) === before);
  const { end, steps, extraOpenings } = eras[era];
  const half = Math.floor((at - before) / 2);
  // Where two eras or an extra trigger meet, all the other windows are as long as was meant.
  const isUsual =
    (!steps.era || eras[era].triggers.next(at) === at) &&
    !extraOpenings.some((extra) => extra.isExtra && extra.at === before);
  const finding: Omit<Finding, 'block'> = {
    code: 'self-overlap',
    severity: 'warning',
    at,
    count: count ?? countEvents(swallowed, at, Math.min(to, at + lengthHolding(swallowed, ENOUGH_TO_SAY))),
    isUndercounted: count === undefined,
    title: `It is still on when it starts again on ${instantInWords(clock, at, wording)}`,
    detail: 'The windows merge, so that trigger makes no edge.',
    fixes:
      end.onTime && half > 0 && isUsual
        ? [setting(`Stay on for ${durationInWords(half)}`, { onTime: half / SECOND }, 'half')]
        : [],
  };
  return [{ finding, era }];
}
