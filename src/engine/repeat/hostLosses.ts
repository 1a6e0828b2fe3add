// The runs under cronie's CRON_TZ that its host's repeated hour loses.
import type { ClockChange } from '../time/clock';
import type { Instant, Wall } from '../time/units';
import { LARGEST_CHANGE } from './cron/pauses';
import { wallsNear } from './listTriggers';
import type { Schedule } from './schedule';
import { choose } from './strategy';
import { wallsBetween } from './wall/wallRule';

export interface HostLoss {
  kind: 'host';
  wall: Wall;
  /** Where it would have fired. */
  at: Instant;
  fired: readonly Instant[];
  /** The host's. */
  change: ClockChange;
}

/** A time that also comes twice in the job's own zone, and fires at the first, is not lost. */
export function lossesAt(schedule: Schedule, change: ClockChange): HostLoss[] {
  const { pattern, keptRule, clock, strategy, life } = schedule;
  if (!pattern.host || !keptRule || change.shift > 0) return [];
  const [from, to] = [Math.max(change.at, life.from), Math.min(change.at - change.shift, life.to)];
  if (from >= to) return [];
  return wallsBetween(keptRule, wallsNear(clock, from)[0], wallsNear(clock, to)[1]).flatMap((wall): HostLoss[] => {
    const resolution = schedule.resolve(wall);
    const at = choose(resolution, strategy).find((one) => one >= from && one < to);
    return at === undefined || schedule.fire(resolution).length > 0
      ? []
      : [{ kind: 'host', wall, at, fired: [], change }];
  });
}

export function hostLosses(schedule: Schedule, from: Instant, to: Instant): HostLoss[] {
  const changes = schedule.pattern.host?.changes(from - LARGEST_CHANGE, to) ?? [];
  return changes.flatMap((change) => lossesAt(schedule, change)).filter(({ at }) => at >= from && at < to);
}
