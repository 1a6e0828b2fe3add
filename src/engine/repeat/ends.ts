// When a repetition's windows end. A later trigger never ends earlier, except in the night of a clock change. So that
// night's windows are listed one by one, and elsewhere the last trigger before an instant decides.
import type { Triggers } from '../signals/types';
import { spend } from '../signals/work';
import type { ClockChange } from '../time/clock';
import type { Moment } from '../time/moment';
import { DAY, justAfter, justBefore, type Instant, type Range, type Wall } from '../time/units';
import { wallsNear } from './listTriggers';
import { listedEnds, type Ends } from './runs';
import { wallsBetween, type WallRule } from './wall/wallRule';
import { openingOf, type EndRule, type Opening } from './windowEnd';

/** What a repetition's triggers come from. */
export interface Sources {
  plan: EndRule & { trigger: Moment };
  /** Where the elapsed series count from. */
  anchor: Instant;
  elapsed: Triggers;
  /** The elapsed series and the wall rule together. */
  triggers: Triggers;
  rule?: WallRule;
  /** The triggers of one of the rule's wall times. */
  fire(wall: Wall): readonly Instant[];
}

/** The instants to which a change can move a trigger, or at which the clock shows a time twice. */
export function nightOf({ at, shift }: ClockChange): Range {
  return { from: at - Math.abs(shift), to: at + Math.abs(shift) };
}

function ruleOpenings({ plan, rule, fire }: Sources, { from, to }: Range): Opening[] {
  const walls = rule ? wallsBetween(rule, wallsNear(plan.clock, from)[0], wallsNear(plan.clock, to)[1]) : [];
  spend(walls.length);
  return walls.flatMap((wall) => fire(wall).flatMap((at) => (at >= from && at < to ? openingOf(plan, wall, at) : [])));
}

/** For a trigger that asked for what the clock shows. An elapsed series' first asked for what was written. */
function plainOpening({ plan, anchor, elapsed }: Sources, at: Instant): Opening {
  const isWritten = at === anchor && elapsed.next(at) === at;
  return openingOf(plan, isWritten ? plan.trigger.wall : plan.clock.wallAt(at), at);
}

/** Of the elapsed triggers in the night of a change, up to `at`, those that may end last. */
function lastElapsed({ elapsed, anchor }: Sources, change: ClockChange, at: Instant): Instant[] {
  return [justAfter(anchor), change.at, justAfter(at)]
    .map((limit) => elapsed.previous(Math.min(limit, justAfter(at))))
    .filter((trigger) => trigger >= nightOf(change).from);
}

/** The windows of a change's night, and the last one that opens before it, which stands for all earlier ones. */
export function openingsNear(sources: Sources, change: ClockChange): Opening[] {
  const night = nightOf(change);
  const last = sources.triggers.previous(night.from);
  const before = last > -Infinity ? ruleOpenings(sources, { from: last, to: justAfter(last) }) : [];
  if (last > -Infinity && before.length === 0) before.push(plainOpening(sources, last));
  const elapsed = lastElapsed(sources, change, justBefore(night.to)).map((at) => plainOpening(sources, at));
  return [...before, ...ruleOpenings(sources, night), ...elapsed];
}

export function endsOf(sources: Sources): Ends {
  const { plan, elapsed, triggers } = sources;
  const { clock, end } = plan;
  const { onTime, offAfterDays = 0 } = end;
  if (onTime !== undefined)
    return { endAfter: (trigger) => trigger + onTime, openUntil: (at) => triggers.previous(justAfter(at)) + onTime };

  const { spread } = clock.zone;
  const longest = (offAfterDays + 1) * DAY + 2 * spread;
  let calm: Range = { from: Infinity, to: -Infinity };
  let night: (Range & Ends & { change: ClockChange }) | undefined;

  function nightAround(at: Instant): typeof night {
    if (at >= calm.from && at < calm.to) return undefined;
    if (night && at >= night.from && at < night.to) return night;
    const [from, to] = clock.stretchAround(at, -Infinity, Infinity);
    calm = { from: from + spread, to: to - spread };
    const change = clock
      .changes(at - spread, justAfter(at + spread))
      .find((each) => at >= nightOf(each).from && at < nightOf(each).to);
    return change && (night = { change, ...nightOf(change), ...listedEnds(ruleOpenings(sources, nightOf(change))) });
  }

  function endAfter(trigger: Instant): Instant {
    const listed = nightAround(trigger)?.endAfter(trigger) ?? -Infinity;
    if (listed > -Infinity && elapsed.next(trigger) !== trigger) return listed;
    return Math.max(listed, plainOpening(sources, trigger).end);
  }

  function latestEnd(since: Instant, at: Instant): Instant {
    const last = triggers.previous(justAfter(at));
    if (last < since) return -Infinity;
    const near = nightAround(last);
    if (!near) return endAfter(last);
    const ofElapsed = lastElapsed(sources, near.change, last).map(endAfter);
    return Math.max(near.openUntil(last), ...ofElapsed, latestEnd(since, justBefore(near.from)));
  }

  return { endAfter, openUntil: (at) => latestEnd(at - longest, at) };
}
