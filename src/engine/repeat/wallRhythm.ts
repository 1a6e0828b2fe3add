import type { Rhythm } from '../signals/types';
import { remembering } from '../support/remembering';
import { DAY, dayOf, justAfter, type Instant, type Micros } from '../time/units';
import type { WallSeries } from './listTriggers';

/** Fewer times a day than this are cheaper to list. */
const DENSE = 200;

/** The distance between the times if it is always the same, else 0. */
const evenStep = remembering((times: readonly Micros[]): Micros => {
  const step = times[1] - times[0];
  return times.every((time, i) => time === times[0] + i * step) ? step : 0;
});

/** The rhythm of a rule such as FREQ=SECONDLY: even within a day, away from clock changes and leap seconds. */
export function denseRhythm(
  { rule, clock, life, pauses }: WallSeries,
  at: Instant,
  longest: Micros,
): Rhythm | undefined {
  if (rule.perDay < DENSE || at < life.from || clock.scale.isLeapSecond(at)) return undefined;
  const wall = clock.wallAt(at);
  const day = dayOf(wall);
  if (rule.days(day, day + 1).length === 0) return undefined;
  const times = rule.timesOn(day);
  const period = times.length > 1 ? evenStep(times) : 0;
  if (period === 0 || period > longest || wall <= day * DAY + times[0] - period) return undefined;
  const [runFrom, runTo] = clock.stretchAround(at, -Infinity, Infinity);
  const dayTo = at + justAfter(day * DAY + times[times.length - 1]) - wall;
  // A pause that has just ended still breaks the rhythm.
  const pauseFrom = pauses?.(at - period).from ?? Infinity;
  const until = Math.min(dayTo, runTo - clock.zone.spread, life.to, pauseFrom, clock.scale.nextLeapEdge(at));
  return at > runFrom + clock.zone.spread && until > at ? { until, period } : undefined;
}
