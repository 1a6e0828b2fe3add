import { unionOf } from '../signals/events';
import type { Triggers } from '../signals/types';
import type { Clock } from '../time/clock';
import type { DaySet } from '../time/daySet';
import type { Moment } from '../time/moment';
import type { Season } from '../time/season';
import {
  ALL_TIME,
  DAY,
  END_DAY,
  justAfter,
  type Day,
  type Instant,
  type Micros,
  type Range,
  type Wall,
} from '../time/units';
import type { Resolution } from '../time/zone';
import { pausesOf, unpaused } from './cron/pauses';
import { elapsedTriggers, type DroppedDays } from './elapsedTriggers';
import { endsOf, type Sources } from './ends';
import { landingOf } from './move';
import type { Pattern } from './repetition';
import { allRuns, listedRuns, runsOf, type Runs } from './runs';
import { choose, chooseOne, type Strategy } from './strategy';
import type { WallRule } from './wall/wallRule';
import { endingNear, wallStages, type Steps, type WallStages } from './wallSteps';
import { wallTriggers } from './wallTriggers';
import { endAmong, openingOf, type Opening, type WindowEnd } from './windowEnd';

/** An extra trigger, which may have an end of its own. */
export interface Extra extends Moment {
  /** Its place in `extraTriggers`. */
  index: number;
  until?: Moment;
}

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
  /** The same as a wall time, as it was asked for. */
  endWall?: Wall;
  /** Set if the system's holidays drop this schedule's triggers. */
  holidays?: DaySet;
  exceptions?: DaySet;
  extras: readonly Extra[];
  steps: Steps;
}

/** What a Schedule block gives, with or without changes. */
export interface Timetable extends Runs {
  clock: Clock;
  autocorrect: boolean;
}

export interface Schedule extends SchedulePlan, Timetable {
  /** Where elapsed series count from. */
  anchor: Instant;
  /** The instants at which the repetition may fire. */
  life: Range;
  /** The wall rule before and after each step. */
  stages?: WallStages;
  /** The last of those: the wall times that fire. */
  keptRule?: WallRule;
  /** What one of the rule's wall times means; the first trigger's suffix may have settled it. */
  resolve(wall: Wall): Resolution;
  /** The triggers that a resolved wall time gives. */
  fire(resolution: Resolution): Instant[];
  /** The triggers that an extra date-time gives: it fires whatever the other settings say. */
  fireExtra(resolution: Resolution): Instant[];
  sources: Sources;
  extraOpenings: readonly Opening[];
}

function outOf(season: Season): DroppedDays {
  return { has: (day) => !season.has(day), runAround: (day) => season.runAround(day) };
}

/** The trigger of an elapsed series that shows this time. Of two in an overlap, a suffix or else the strategy picks one. */
export function elapsedTriggerAt({ trigger, pattern, strategy }: SchedulePlan, moment: Moment): Instant | undefined {
  const anchor = chooseOne(trigger.resolution, strategy);
  const { wall, resolution } = moment;
  if (resolution.kind === 'gap' && wall !== trigger.wall) return undefined;
  const readings = resolution.kind === 'overlap' ? [resolution.first, resolution.second] : [];
  const isInSeries = (at: Instant, interval: Micros): boolean =>
    at >= anchor && anchor + Math.round(Math.round((at - anchor) / interval) * interval) === at;
  return [chooseOne(resolution, strategy), ...readings].find((at) =>
    pattern.intervals.some((interval) => isInSeries(at, interval)),
  );
}

function outsideOf({ from, to }: { from: Day; to: Day }): DroppedDays {
  return {
    has: (day) => day < from || day >= to,
    runAround: (day) => (day < from ? [-Infinity, from] : day < to ? [from, to] : [to, Infinity]),
  };
}

/** A range that holds all of an era's triggers, so that no seeking goes on beyond it. */
function reachOf({ era, move }: Steps): Range {
  if (!era) return ALL_TIME;
  const landing = (day: Day): Day => (move && Number.isFinite(day) ? landingOf(move, day) : day);
  // Repeats run on for a day, a gap moves by a day at most, and so does the zone's offset.
  return { from: Math.max(ALL_TIME.from, (landing(era.from) - 3) * DAY), to: (landing(era.to) + 4) * DAY };
}

function elapsedParts(plan: SchedulePlan, anchor: Instant, life: Range, dropped: readonly DaySet[]): Triggers[] {
  const { clock, pattern, steps } = plan;
  if (pattern.intervals.length === 0) return [];
  const droppedDays: DroppedDays[] = [...dropped];
  if (steps.season) droppedDays.push(outOf(steps.season));
  if (steps.era) droppedDays.push(outsideOf(steps.era));
  const skipped = steps.exceptTriggers.flatMap((moment) => elapsedTriggerAt(plan, moment) ?? []).sort((a, b) => a - b);
  return pattern.intervals.map((interval) => elapsedTriggers({ anchor, interval, life, clock, droppedDays, skipped }));
}

function extraOpening(plan: SchedulePlan, { wall, until }: Extra, at: Instant): Opening {
  if (!until) return openingOf(plan, wall, at);
  const end = endAmong(until.resolution, at, plan.strategy);
  return { wall, usualLength: until.wall - wall, at, end, hasFixedLength: false, isExtra: true };
}

export function buildSchedule(plan: SchedulePlan): Schedule {
  const { clock, trigger, pattern, strategy, autocorrect, steps } = plan;
  const anchor = chooseOne(trigger.resolution, strategy);
  const isSettled = trigger.resolution.kind === 'one';
  const until = pattern.rrule?.until?.isUtc ? justAfter(clock.scale.fromUnix(pattern.rrule.until.wall)) : Infinity;
  // UNTIL ends the rule. What the steps make of its last occurrence may lie later, and of the next one earlier.
  const endsRuleFirst = until < Infinity && (steps.move ?? steps.repeat) !== undefined;
  const reach = reachOf(steps);
  const life = {
    from: Math.max(reach.from, isSettled && !steps.move ? anchor : ALL_TIME.from),
    to: Math.min(reach.to, plan.endsBefore, endsRuleFirst ? Infinity : until, clock.startOfDay(END_DAY)),
  };
  const droppedDays = [plan.holidays, plan.exceptions].filter((days): days is DaySet => days?.isEmpty === false);

  const resolve = (wall: Wall): Resolution => (wall === trigger.wall ? trigger.resolution : clock.resolve(wall));
  const pauses = pausesOf(pattern, clock);
  const fire = (found: Resolution): Instant[] =>
    autocorrect || found.kind === 'one' ? unpaused(choose(found, strategy), pauses) : [];
  const fireExtra = (found: Resolution): Instant[] =>
    found.kind === 'overlap' ? choose(found, strategy) : [chooseOne(found, strategy)];

  const elapsedLife = {
    from: Math.max(reach.from, autocorrect || isSettled ? anchor : justAfter(anchor)),
    to: life.to,
  };
  const parts = elapsedParts(plan, anchor, elapsedLife, droppedDays);
  const elapsed = unionOf([...parts]);
  const given =
    pattern.wall && endsRuleFirst
      ? endingNear(pattern.wall, clock.dayAt(until), (wall) => chooseOne(resolve(wall), strategy) < until)
      : pattern.wall;
  const stages = given && wallStages(given, droppedDays, steps);
  const keptRule = stages?.kept;
  if (keptRule) {
    parts.push(
      wallTriggers({ rule: keptRule, clock, life, pauses, ownWall: trigger.wall, fire: (wall) => fire(resolve(wall)) }),
    );
  }
  const fireInLife = (wall: Wall): Instant[] => fire(resolve(wall)).filter((at) => at >= life.from && at < life.to);
  const sources = { plan, anchor, elapsed, triggers: unionOf(parts), rule: keptRule, fire: fireInLife };
  const repeated = runsOf(sources.triggers, endsOf(sources), plan.end.onTime);
  const extraOpenings = plan.extras.flatMap((extra) =>
    fireExtra(extra.resolution).map((at) => extraOpening(plan, extra, at)),
  );
  const runs = extraOpenings.length > 0 ? allRuns([repeated, listedRuns(extraOpenings)]) : repeated;
  // Key by key: a spread would be a tenth of the cost of opening a design.
  const { end, endsBefore, endWall, holidays, exceptions, extras } = plan;
  return {
    clock,
    trigger,
    pattern,
    strategy,
    autocorrect,
    end,
    endsBefore,
    endWall,
    holidays,
    exceptions,
    extras,
    steps,
    anchor,
    life,
    stages,
    keptRule,
    resolve,
    fire,
    fireExtra,
    sources,
    extraOpenings,
    triggers: runs.triggers,
    output: runs.output,
    isBare: runs.isBare,
    endAfter: runs.endAfter,
    openUntil: runs.openUntil,
  };
}
