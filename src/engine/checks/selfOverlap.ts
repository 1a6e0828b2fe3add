import type { Runs } from '../repeat/runs';
import type { Schedule } from '../repeat/schedule';
import { countEvents, firstEvent } from '../signals/events';
import { steadyUntil } from '../signals/rhythm';
import { lengthHolding } from '../signals/stretches';
import type { Events } from '../signals/types';
import { withinBudget } from '../signals/work';
import { BUDGET } from '../support/budgets';
import { DAY, justBefore, SECOND } from '../time/units';
import { durationInWords, instantInWords } from '../words/time';
import { setting, type ScheduleCheck } from './subject';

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

export const selfOverlap: ScheduleCheck = ({ schedule, from, to, wording }) => {
  const { end, triggers, clock } = schedule;
  if (schedule.isBare || cannotTouch(schedule)) return [];
  const swallowed = swallowedTriggers(schedule);
  const at = withinBudget(BUDGET.selfOverlap, () => firstEvent(swallowed, from, to));
  if (at === undefined) return [];
  const count = withinBudget(BUDGET.selfOverlap, () => countEvents(swallowed, from, to));
  const half = Math.floor((at - triggers.previous(at)) / 2);
  return [
    {
      code: 'self-overlap',
      severity: 'warning',
      at,
      count: count ?? countEvents(swallowed, at, Math.min(to, at + lengthHolding(swallowed, ENOUGH_TO_SAY))),
      isUndercounted: count === undefined,
      title: `It is still on when it fires again on ${instantInWords(clock, at, wording)}`,
      detail: 'The windows merge, so that trigger makes no edge.',
      fixes:
        end.onTime && half > 0
          ? [setting(`Stay on for ${durationInWords(half)}`, { onTime: half / SECOND }, 'half')]
          : [],
    },
  ];
};
