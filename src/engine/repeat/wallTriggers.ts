import { steadyUntil } from '../signals/rhythm';
import type { Triggers } from '../signals/types';
import { lowerBound } from '../support/sorted';
import { DAY, dayOf, END_DAY, justBefore, SECOND, type Instant, type Range } from '../time/units';
import { unpaused } from './cron/pauses';
import { listTriggers, wallsNear, type WallSeries } from './listTriggers';
import { nextWall, previousWall } from './wall/wallRule';
import { denseRhythm } from './wallRhythm';

/** All the triggers of a range that was listed while seeking. */
interface Known extends Range {
  triggers: readonly Instant[];
}

const NOTHING_KNOWN: Known = { from: Infinity, to: -Infinity, triggers: [] };
/** A seek lists about this many, as the next question is usually close by. */
const LOOK_AHEAD = 24;

export function wallTriggers(series: WallSeries): Triggers {
  const { rule, clock, life, pauses } = series;
  const { zone, scale } = clock;
  const density = rule.perDay / DAY;
  const stride = Math.ceil(LOOK_AHEAD / density / SECOND) * SECOND;
  const endDay = Math.min(END_DAY, dayOf(life.to) + 3);
  let ahead = NOTHING_KNOWN;
  let behind = NOTHING_KNOWN;

  function list(from: Instant, to: Instant): Instant[] {
    const [start, end] = [Math.max(from, life.from), Math.min(to, life.to)];
    return start < end ? unpaused(listTriggers(series, start, end), pauses) : [];
  }

  function seekAhead(at: Instant): Known {
    for (let from = Math.max(at, life.from), length = stride; from < life.to; from += length, length *= 2) {
      const pause = pauses?.(from);
      if (pause && pause.from <= from) [from, length] = [pause.to, stride];
      if (from >= life.to) break;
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
      const pause = pauses?.(justBefore(to));
      if (pause && pause.from < to) [to, length] = [pause.from, stride];
      if (to <= life.from) break;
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

  const rhythm: Triggers['rhythm'] = (at, longest) => denseRhythm(series, at, longest) ?? steadyUntil(next(at));
  const closeUntil: Triggers['closeUntil'] = (at, gap) => denseRhythm(series, at, gap)?.until ?? at;
  return { kind: 'event', density, list, next, previous, closeUntil, rhythm };
}
