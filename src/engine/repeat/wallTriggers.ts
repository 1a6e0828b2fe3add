import { steadyUntil } from '../signals/rhythm';
import type { Triggers } from '../signals/types';
import { lowerBound, sortedSet } from '../support/sorted';
import type { Clock } from '../time/clock';
import { DAY, dayOf, END_DAY, SECOND, type Instant, type Range, type Wall } from '../time/units';
import { nextWall, previousWall, type WallRule } from './wallRule';

export interface WallSeries {
  rule: WallRule;
  clock: Clock;
  /** Nothing fires outside it. */
  life: Range;
  /** The first trigger's wall time, which its suffix may have settled. */
  ownWall: Wall;
  /** The triggers of a wall time that may lie in a gap or an overlap. */
  fire(wall: Wall): readonly Instant[];
}

/** The earliest and the latest wall time that can fire at about this instant. A second's room is for leap seconds. */
function wallsNear(clock: Clock, at: Instant): [Wall, Wall] {
  const unix = clock.scale.toUnix(at);
  const [low, high] = clock.zone.offsetsNear(unix);
  return [unix + low - SECOND, unix + high + SECOND];
}

function listTriggers({ rule, clock, ownWall, fire }: WallSeries, from: Instant, to: Instant): Instant[] {
  const { zone, scale } = clock;
  const hasLeaps = scale.leapSeconds.length > 0;
  const [firstWall, endWall] = [wallsNear(clock, from)[0], wallsNear(clock, to)[1]];
  const days = rule.days(dayOf(firstWall), dayOf(endWall) + 1);
  const found: Instant[] = [];
  let isSorted = true;
  let latest = -Infinity;
  // The cursor: wall times in [plainFrom, plainTo) are far from any clock change and all have this offset.
  let period = zone.periodAt(firstWall - zone.highestOffset);
  let offset = 0;
  let plainFrom = -Infinity;
  let plainTo = -Infinity;

  for (let d = 0; d < days.length; d++) {
    const midnight = days[d] * DAY;
    const times = rule.timesOn(days[d]);
    for (let i = midnight < firstWall ? lowerBound(times, firstWall - midnight) : 0; i < times.length; i++) {
      const wall = midnight + times[i];
      if (wall >= endWall) break;
      if (wall >= plainTo) {
        while (wall - zone.states[period].offset >= zone.starts[period + 1]) period++;
        offset = zone.states[period].offset;
        plainFrom = zone.starts[period] + offset + zone.spread;
        plainTo = zone.starts[period + 1] + offset - zone.spread;
      }
      if (wall >= plainFrom && wall < plainTo && wall !== ownWall) {
        const at = hasLeaps ? scale.fromUnix(wall - offset) : wall - offset;
        if (at < from || at >= to) continue;
        if (at <= latest) isSorted = false;
        found.push((latest = at));
        continue;
      }
      for (const at of fire(wall)) {
        if (at < from || at >= to) continue;
        if (at <= latest) isSorted = false;
        found.push((latest = at));
      }
    }
  }
  return isSorted ? found : sortedSet(found);
}

/** All the triggers of a range that was listed while seeking. */
interface Known extends Range {
  triggers: readonly Instant[];
}

const NOTHING_KNOWN: Known = { from: Infinity, to: -Infinity, triggers: [] };
/** A seek lists about this many, as the next question is usually close by. */
const LOOK_AHEAD = 24;

export function wallTriggers(series: WallSeries): Triggers {
  const { rule, clock, life } = series;
  const { zone, scale } = clock;
  const density = rule.perDay / DAY;
  const stride = Math.ceil(LOOK_AHEAD / density / SECOND) * SECOND;
  const endDay = Math.min(END_DAY, dayOf(life.to) + 3);
  let ahead = NOTHING_KNOWN;
  let behind = NOTHING_KNOWN;

  function list(from: Instant, to: Instant): Instant[] {
    const [start, end] = [Math.max(from, life.from), Math.min(to, life.to)];
    return start < end ? listTriggers(series, start, end) : [];
  }

  function seekAhead(at: Instant): Known {
    for (let from = Math.max(at, life.from), length = stride; from < life.to; from += length, length *= 2) {
      const wall = nextWall(rule, wallsNear(clock, from)[0], endDay);
      if (wall === undefined) break;
      from = Math.max(from, scale.fromUnix(wall - zone.highestOffset));
      const triggers = list(from, from + length);
      if (triggers.length > 0) return { from: at, to: triggers[triggers.length - 1], triggers };
    }
    return { from: at, to: Infinity, triggers: [] };
  }

  function seekBehind(at: Instant): Known {
    for (let to = Math.min(at, life.to), length = stride; to > life.from; to -= length, length *= 2) {
      const wall = previousWall(rule, wallsNear(clock, to)[1]);
      if (wall === undefined) break;
      to = Math.min(to, scale.fromUnix(wall - zone.lowestOffset) + 2 * SECOND);
      const end = to === at ? to + length : to;
      const triggers = list(to - length, end);
      if (triggers[0] < at) return { from: triggers[0], to: Math.max(at, end), triggers };
    }
    return { from: -Infinity, to: at, triggers: [] };
  }

  function next(at: Instant): Instant {
    if (at < ahead.from || at > ahead.to) ahead = seekAhead(at);
    return ahead.triggers[lowerBound(ahead.triggers, at)] ?? Infinity;
  }

  function previous(at: Instant): Instant {
    if (at <= behind.from || at > behind.to) behind = seekBehind(at);
    return behind.triggers[lowerBound(behind.triggers, at) - 1] ?? -Infinity;
  }

  return { kind: 'event', density, list, next, previous, rhythm: (at) => steadyUntil(next(at)) };
}
