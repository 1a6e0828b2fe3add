import { fixedTriggers, unionOf } from '../signals/events';
import type { OnOff, Triggers } from '../signals/types';
import type { Clock } from '../time/clock';
import type { DaySet } from '../time/daySet';
import type { Moment } from '../time/moment';
import { ALL_TIME, END_DAY, justAfter, type Instant, type Range, type Wall } from '../time/units';
import type { Resolution } from '../time/zone';
import { elapsedTriggers } from './elapsedTriggers';
import type { Pattern } from './repetition';
import { scheduleWindows } from './scheduleWindows';
import { choose, chooseOne, type Strategy } from './strategy';
import type { WallRule } from './wall/wallRule';
import { wallTriggers } from './wallTriggers';
import type { WindowEnd } from './windowEnd';

/** A schedule block's settings, read and checked. */
export interface SchedulePlan {
  clock: Clock;
  trigger: Moment;
  pattern: Pattern;
  strategy: Strategy;
  autocorrect: boolean;
  end: WindowEnd;
  /** No repeated trigger is at or after this. */
  endsBefore: Instant;
  /** Set if the system's holidays drop this schedule's triggers. */
  holidays?: DaySet;
  exceptions?: DaySet;
  extras: readonly Moment[];
}

export interface Schedule extends SchedulePlan {
  /** Where elapsed series count from. */
  anchor: Instant;
  /** The instants at which the repetition may fire. */
  life: Range;
  /** The wall rule without the dropped days. */
  keptRule?: WallRule;
  /** What one of the rule's wall times means; the first trigger's suffix may have settled it. */
  resolve(wall: Wall): Resolution;
  /** The triggers that a resolved wall time gives. */
  fire(resolution: Resolution): Instant[];
  /** The triggers that an extra date-time gives: it fires whatever the other settings say. */
  fireExtra(resolution: Resolution): Instant[];
  triggers: Triggers;
  output: OnOff;
}

function withoutDays(rule: WallRule, dropped: readonly DaySet[]): WallRule {
  if (dropped.length === 0) return rule;
  return { ...rule, days: (from, to) => dropped.reduce((days, set) => set.removeFrom(days), rule.days(from, to)) };
}

export function buildSchedule(plan: SchedulePlan): Schedule {
  const { clock, trigger, pattern, strategy, autocorrect } = plan;
  const anchor = chooseOne(trigger.resolution, strategy);
  const isSettled = trigger.resolution.kind === 'one';
  const until = pattern.rrule?.until?.isUtc ? justAfter(clock.scale.fromUnix(pattern.rrule.until.wall)) : Infinity;
  const life = {
    from: isSettled ? anchor : ALL_TIME.from,
    to: Math.min(plan.endsBefore, until, clock.startOfDay(END_DAY)),
  };
  const droppedDays = [plan.holidays, plan.exceptions].filter((days): days is DaySet => days?.isEmpty === false);

  const resolve = (wall: Wall): Resolution => (wall === trigger.wall ? trigger.resolution : clock.resolve(wall));
  const fire = (found: Resolution): Instant[] => (autocorrect || found.kind === 'one' ? choose(found, strategy) : []);
  const fireExtra = (found: Resolution): Instant[] =>
    found.kind === 'overlap' ? choose(found, strategy) : [chooseOne(found, strategy)];

  const elapsedLife = { from: autocorrect || isSettled ? anchor : justAfter(anchor), to: life.to };
  const parts = pattern.intervals.map((interval) =>
    elapsedTriggers({ anchor, interval, life: elapsedLife, clock, droppedDays }),
  );
  const keptRule = pattern.wall && withoutDays(pattern.wall, droppedDays);
  if (keptRule) {
    parts.push(
      wallTriggers({ rule: keptRule, clock, life, ownWall: trigger.wall, fire: (wall) => fire(resolve(wall)) }),
    );
  }
  if (plan.extras.length > 0) parts.push(fixedTriggers(plan.extras.flatMap((extra) => fireExtra(extra.resolution))));

  const triggers = unionOf(parts);
  // Key by key: a spread would be a tenth of the cost of opening a design.
  const { end, endsBefore, holidays, exceptions, extras } = plan;
  return {
    clock,
    trigger,
    pattern,
    strategy,
    autocorrect,
    end,
    endsBefore,
    holidays,
    exceptions,
    extras,
    anchor,
    life,
    keptRule,
    resolve,
    fire,
    fireExtra,
    triggers,
    output: scheduleWindows(triggers, plan.end),
  };
}
