import type { Instant, Micros } from '../time/units';
import type { Paced, Rhythm } from './types';

/** Fewer repeats than this are cheaper to list. */
export const FEWEST_REPEATS = 3;

export function steadyUntil(until: Instant): Rhythm {
  return { until, period: 0 };
}

export function densityOf(signals: readonly Paced[]): number {
  return signals.reduce((most, signal) => Math.max(most, signal.density), 0);
}

export function commonPeriod(a: Micros, b: Micros): Micros {
  if (a === 0 || b === 0 || a === Infinity) return a + b;
  let [divisor, rest] = [a, b];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return (a / divisor) * b;
}

/** The rhythm that all the signals share. Where their periods do not fit, the slowest are taken edge by edge. */
export function sharedRhythm(signals: readonly Paced[], at: Instant, longestPeriod: Micros): Rhythm | undefined {
  for (let longest = longestPeriod; ;) {
    const shared = { until: Infinity, period: 0, drifts: false };
    let slowest = 0;
    for (const signal of signals) {
      const rhythm = signal.rhythm(at, longest);
      if (!rhythm) return undefined;
      shared.until = Math.min(shared.until, rhythm.until);
      shared.period = commonPeriod(shared.period, rhythm.period);
      shared.drifts ||= rhythm.drifts === true;
      slowest = Math.max(slowest, rhythm.period);
    }
    if (slowest === 0 || (shared.period <= longest && shared.period * FEWEST_REPEATS <= shared.until - at))
      return shared;
    // Powers of two, so that nested blocks ask each other the same few questions.
    longest = 2 ** (Math.ceil(Math.log2(slowest)) - 1);
  }
}
