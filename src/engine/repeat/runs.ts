// Triggers with their windows, whatever gives them.
import { fixedTriggers, unionOf } from '../signals/events';
import { anyOf, appendWindow, OFF } from '../signals/onOff';
import { steadyUntil } from '../signals/rhythm';
import type { OnOff, Rhythm, Triggers } from '../signals/types';
import { lowerBound } from '../support/sorted';
import { justAfter, type Instant, type Micros } from '../time/units';
import type { Opening } from './windowEnd';

export interface Ends {
  /** Of the window that a trigger opens. Of several occurrences on one instant, the latest. */
  endAfter(trigger: Instant): Instant;
  /** The latest end among the windows that have opened by `at`, if it is after `at`; else an instant that is not. */
  openUntil(at: Instant): Instant;
}

export interface Runs extends Ends {
  triggers: Triggers;
  /** On inside any trigger's window. */
  output: OnOff;
  /** Whether it is set to give triggers alone. */
  isBare: boolean;
}

/** Up to this many triggers before a range are listed with it; beyond that, seeking the last one is cheaper. */
const MOST_LISTED_BEFORE = 16;

/** `onTime` is given if all windows are that long. */
export function runsOf(triggers: Triggers, { endAfter, openUntil }: Ends, onTime?: Micros): Runs {
  if (onTime === 0) return { triggers, endAfter, openUntil, output: OFF, isBare: true };
  const lookBack = onTime !== undefined && onTime * triggers.density <= MOST_LISTED_BEFORE ? onTime : undefined;

  function rhythm(at: Instant, longest: Micros): Rhythm {
    const until = openUntil(at);
    if (onTime !== undefined) {
      // A series that fires at least once per window keeps the output on, from its own last trigger before now.
      const keptOn = until > at ? triggers.closeUntil(at - onTime + 1, onTime) : until;
      if (keptOn > until) return steadyUntil(keptOn);
      const regular = triggers.rhythm(at - onTime, longest);
      if (regular?.period && regular.until > at) return regular;
    }
    return steadyUntil(until > at ? until : triggers.next(at));
  }

  function windows(from: Instant, to: Instant): Instant[] {
    const found: Instant[] = [];
    if (lookBack === undefined) appendWindow(found, from, Math.min(to, openUntil(from)));
    for (const trigger of triggers.list(from - (lookBack ?? 0), to))
      appendWindow(found, Math.max(from, trigger), Math.min(to, endAfter(trigger)));
    return found;
  }

  const output: OnOff = { kind: 'onOff', density: triggers.density, rhythm, windows };
  return { triggers, endAfter, openUntil, output, isBare: false };
}

/** Both give minus infinity where there is no window. */
export function listedEnds(openings: readonly Opening[]): Ends {
  const sorted = openings.toSorted((a, b) => a.at - b.at || a.end - b.end);
  const starts = sorted.map(({ at }) => at);
  const lastBy = (at: Instant): number => lowerBound(starts, justAfter(at)) - 1;
  let latest = -Infinity;
  const reach = sorted.map(({ end }) => (latest = Math.max(latest, end)));
  return {
    endAfter(trigger) {
      const last = sorted[lastBy(trigger)];
      return last?.at === trigger ? last.end : -Infinity;
    },
    openUntil: (at) => reach[lastBy(at)] ?? -Infinity,
  };
}

export function listedRuns(openings: readonly Opening[]): Runs {
  const isBare = openings.every(({ usualLength }) => usualLength === 0);
  return runsOf(fixedTriggers(openings.map(({ at }) => at)), listedEnds(openings), isBare ? 0 : undefined);
}

export function allRuns(parts: readonly Runs[]): Runs {
  if (parts.length === 1) return parts[0];
  return {
    triggers: unionOf(parts.map(({ triggers }) => triggers)),
    output: anyOf(parts.map(({ output }) => output)),
    isBare: parts.every(({ isBare }) => isBare),
    endAfter: (at) =>
      parts.reduce((end, part) => (part.triggers.next(at) === at ? Math.max(end, part.endAfter(at)) : end), at),
    openUntil: (at) => parts.reduce((end, part) => Math.max(end, part.openUntil(at)), -Infinity),
  };
}

/** The last trigger before an instant whose window is still open at it. */
export function openAt({ triggers, endAfter, openUntil }: Runs, at: Instant): Instant | undefined {
  let trigger = triggers.previous(at);
  while (trigger > -Infinity && endAfter(trigger) <= at && openUntil(trigger) > at)
    trigger = triggers.previous(trigger);
  return trigger > -Infinity && endAfter(trigger) > at ? trigger : undefined;
}
