import { lowerBound, sortedSet } from '../support/sorted';
import type { Clock } from '../time/clock';
import { DAY, SECOND, type Day, type Instant, type Range, type Wall } from '../time/units';
import type { Pauses } from './cron/pauses';
import { wallsBetween, type WallRule } from './wall/wallRule';

export interface WallSeries {
  rule: WallRule;
  clock: Clock;
  /** Nothing fires outside it. */
  life: Range;
  /** Nor does anything in these. */
  pauses?: Pauses;
  /** The first trigger's wall time, which its suffix may have settled. */
  ownWall: Wall;
  /** The triggers of a wall time that may lie in a gap or an overlap. */
  fire(wall: Wall): readonly Instant[];
}

/** The earliest and the latest wall time that can fire at about this instant. A second's room is for leap seconds. */
export function wallsNear(clock: Clock, at: Instant): [Wall, Wall] {
  const unix = clock.scale.toUnix(at);
  const [low, high] = clock.zone.offsetsNear(unix);
  return [unix + low - SECOND, unix + high + SECOND];
}

/** The rule's wall times in `[from, to)`, in an array that the caller may write over. */
function wallsOf(rule: WallRule, from: Wall, to: Wall): Wall[] {
  if (rule.onlyTime === undefined) return wallsBetween(rule, from, to);
  const days = rule.days(Math.ceil((from - rule.onlyTime) / DAY), Math.ceil((to - rule.onlyTime) / DAY));
  return toWalls(days, rule.onlyTime);
}

// The two hot loops are functions of their own, which the compiler optimises well, and they work in place.

function toWalls(days: Day[], time: number): Wall[] {
  for (let i = 0; i < days.length; i++) days[i] = days[i] * DAY + time;
  return days;
}

function subtract(values: number[], from: number, to: number, amount: number): void {
  for (let i = from; i < to; i++) values[i] -= amount;
}

/** The triggers in `[from, to)`. A cursor walks the zone's table, and only times near a change are resolved one by one. */
export function listTriggers({ rule, clock, ownWall, fire }: WallSeries, from: Instant, to: Instant): Instant[] {
  const { zone, scale } = clock;
  // Each wall time is replaced by its trigger, or by infinity if it has none.
  const walls = wallsOf(rule, wallsNear(clock, from)[0], wallsNear(clock, to)[1]);
  const secondReadings: Instant[] = [];
  let isSorted = true;

  for (let i = 0, period = zone.periodAt(walls[0] - zone.highestOffset); i < walls.length;) {
    const wall = walls[i];
    while (wall - zone.states[period].offset >= zone.starts[period + 1]) period++;
    const { offset } = zone.states[period];
    const plainTo = zone.starts[period + 1] + offset - zone.spread;
    let end = i + 1;
    if (wall >= zone.starts[period] + offset + zone.spread && wall < plainTo && wall !== ownWall) {
      end = lowerBound(walls, plainTo, i);
      subtract(walls, i, end, offset);
      if (scale.leapSeconds.length > 0) for (let k = i; k < end; k++) walls[k] = scale.fromUnix(walls[k]);
    } else {
      const fired = fire(wall);
      walls[i] = fired[0] ?? Infinity;
      if (fired.length > 1) secondReadings.push(fired[1]);
    }
    if (i > 0 && walls[i] <= walls[i - 1]) isSorted = false;
    i = end;
  }

  const found = isSorted && secondReadings.length === 0 ? walls : sortedSet(walls.concat(secondReadings));
  found.length = lowerBound(found, to);
  return found[0] < from ? found.slice(lowerBound(found, from)) : found;
}
