import { steadyUntil } from '../signals/rhythm';
import type { Triggers } from '../signals/types';
import { lastAtOrBefore } from '../support/sorted';
import type { Clock } from '../time/clock';
import type { DaySet } from '../time/daySet';
import { DAY, justAfter, justBefore, type Instant, type Micros, type Range } from '../time/units';

export type DroppedDays = Pick<DaySet, 'has' | 'runAround'>;

export interface ElapsedSeries {
  anchor: Instant;
  /** May have a fraction: each trigger is rounded on its own, so the series does not drift. */
  interval: Micros;
  life: Range;
  clock: Clock;
  droppedDays: readonly DroppedDays[];
  /** Single triggers that are left out, in order. */
  skipped?: readonly Instant[];
}

interface Run extends Range {
  isKept: boolean;
}

const ALWAYS_KEPT: Run = { from: -Infinity, to: Infinity, isKept: true };

export function elapsedTriggers({ anchor, interval, life, clock, droppedDays, skipped = [] }: ElapsedSeries): Triggers {
  const nth = (index: number): Instant => anchor + Math.round(index * interval);

  /** The index of the first trigger at or after `at`. */
  function indexAt(at: Instant): number {
    let index = Math.ceil((at - anchor) / interval);
    // Past 2^53 neighbouring indexes are one number, and stepping would never end.
    if (!Number.isSafeInteger(index + 1)) return index;
    while (nth(index) < at) index++;
    while (nth(index - 1) >= at) index--;
    return index;
  }

  /** The instants around `at` whose dates are all kept or all dropped. */
  function datesAround(at: Instant): Run {
    if (droppedDays.length === 0) return ALWAYS_KEPT;
    const day = clock.dayAt(at);
    const dropping = droppedDays.find((days) => days.has(day));
    const runs = (dropping ? [dropping] : droppedDays).map((days) => days.runAround(day));
    const [fromDay, toDay] = [Math.max(...runs.map((run) => run[0])), Math.min(...runs.map((run) => run[1]))];
    const [from, to] = clock.stretchAround(at, fromDay * DAY, toDay * DAY);
    return { from, to, isKept: !dropping };
  }

  /** The instants around `at` that are all kept or all dropped. A skipped trigger is a run of its own. */
  function runAround(at: Instant): Run {
    const run = datesAround(at);
    if (skipped.length === 0 || !run.isKept) return run;
    const index = lastAtOrBefore(skipped, at);
    const [before, after] = [skipped[index] ?? -Infinity, skipped[index + 1] ?? Infinity];
    if (before === at) return { from: at, to: justAfter(at), isKept: false };
    return { from: Math.max(run.from, justAfter(before)), to: Math.min(run.to, after), isKept: true };
  }

  function next(at: Instant): Instant {
    for (let from = Math.max(at, life.from); from < life.to;) {
      const candidate = Math.max(from, nth(indexAt(from)));
      if (candidate >= life.to) break;
      const run = runAround(candidate);
      if (run.isKept) return candidate;
      from = run.to;
    }
    return Infinity;
  }

  function previous(at: Instant): Instant {
    for (let to = Math.min(at, life.to); to > life.from;) {
      const candidate = Math.min(justBefore(to), nth(indexAt(to) - 1));
      if (candidate < life.from) break;
      const run = runAround(candidate);
      if (run.isKept) return candidate;
      to = run.from;
    }
    return -Infinity;
  }

  return {
    kind: 'event',
    density: 1 / interval,
    next,
    previous,
    list(from, to) {
      const found: Instant[] = [];
      for (let at = Math.max(from, life.from), end = Math.min(to, life.to); at < end;) {
        const run = runAround(at);
        const runEnd = Math.min(end, run.to);
        const first = indexAt(at);
        for (let i = 0, count = run.isKept ? indexAt(runEnd) - first : 0; i < count; i++) found.push(nth(first + i));
        at = runEnd;
      }
      return found;
    },
    closeUntil(at, gap) {
      const run = runAround(at);
      return run.isKept && at >= life.from && Math.ceil(interval) <= gap ? Math.max(at, Math.min(run.to, life.to)) : at;
    },
    rhythm(at, longest) {
      if (at >= life.from && at < life.to && interval <= longest && Number.isInteger(interval)) {
        const run = runAround(at);
        if (run.isKept) return { until: Math.min(run.to, life.to), period: interval };
      }
      return steadyUntil(next(at));
    },
  };
}
