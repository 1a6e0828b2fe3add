import { LIMITS, refuseTooManyRows } from '../support/limits';
import { lowerBound, sliceRange, sortedSet } from '../support/sorted';
import type { Instant } from '../time/units';
import { sharedRhythm, steadyUntil } from './rhythm';
import { lengthHolding, stretches } from './stretches';
import type { Events, Triggers } from './types';

/** So few that listing them beats looking for a rhythm. */
const FEW = 50_000;

export function fixedTriggers(instants: readonly Instant[]): Triggers {
  const sorted = sortedSet(instants);
  const next = (at: Instant): Instant => sorted[lowerBound(sorted, at)] ?? Infinity;
  return {
    kind: 'event',
    density: 0,
    list: (from, to) => sliceRange(sorted, from, to),
    next,
    previous: (at) => sorted[lowerBound(sorted, at) - 1] ?? -Infinity,
    closeUntil: (at) => at,
    rhythm: (at) => steadyUntil(next(at)),
  };
}

export const NEVER = fixedTriggers([]);

export function unionOf(parts: readonly Triggers[]): Triggers {
  if (parts.length <= 1) return parts[0] ?? NEVER;
  return {
    kind: 'event',
    density: parts.reduce((sum, part) => sum + part.density, 0),
    list(from, to) {
      const lists = parts.map((part) => part.list(from, to)).filter((list) => list.length > 0);
      return lists.length === 1 ? lists[0] : sortedSet(lists.flat());
    },
    next: (at) => parts.reduce((first, part) => Math.min(first, part.next(at)), Infinity),
    previous: (at) => parts.reduce((last, part) => Math.max(last, part.previous(at)), -Infinity),
    closeUntil: (at, gap) => parts.reduce((until, part) => Math.max(until, part.closeUntil(at, gap)), at),
    rhythm: (at, longest) => sharedRhythm(parts, at, longest),
  };
}

/** The number of events in the range. Counting stops once it has passed `enough`. */
export function countEvents(events: Events, from: Instant, to: Instant, enough = Infinity): number {
  let total = 0;
  for (const part of stretches(events, from, to)) {
    if (part.kind === 'plain') total += events.list(part.from, part.to).length;
    if (part.kind === 'repeat') total += part.count * countEvents(events, part.from, part.from + part.period, enough);
    if (total > enough) break;
  }
  return total;
}

export function holdsFew(signal: { density: number }, from: Instant, to: Instant): boolean {
  return (to - from) * signal.density <= FEW;
}

function appendEvents(found: Instant[], events: Events, from: Instant, to: Instant): Instant[] {
  for (const part of stretches(events, from, to)) {
    if (part.kind === 'plain') for (const at of events.list(part.from, part.to)) found.push(at);
    if (part.kind !== 'repeat') continue;
    const once = appendEvents([], events, part.from, part.from + part.period);
    for (let turn = 0; turn < part.count && once.length > 0; turn++) {
      for (const at of once) found.push(at + turn * part.period);
    }
  }
  return found;
}

/** Every event in a range of any length. Refuses more than the limit of rows. */
export function listEvents(events: Events, from: Instant, to: Instant): readonly Instant[] {
  if (from >= to) return [];
  if (holdsFew(events, from, to)) return events.list(from, to);
  refuseTooManyRows(countEvents(events, from, to, LIMITS.rows));
  return appendEvents([], events, from, to);
}

export function firstEvent(events: Events, from: Instant, to: Instant): Instant | undefined {
  for (const part of stretches(events, from, to)) {
    if (part.kind === 'steady') continue;
    const found =
      part.kind === 'plain'
        ? events.list(part.from, part.to)[0]
        : firstEvent(events, part.from, part.from + part.period);
    if (found !== undefined) return found;
  }
  return undefined;
}

function lastByWalking(events: Events, from: Instant, to: Instant): Instant | undefined {
  let last: Instant | undefined;
  for (const part of stretches(events, from, to)) {
    if (part.kind === 'plain') last = events.list(part.from, part.to).at(-1) ?? last;
    if (part.kind === 'repeat') last = lastByWalking(events, part.to - part.period, part.to) ?? last;
  }
  return last;
}

export function lastEvent(events: Events, from: Instant, to: Instant): Instant | undefined {
  for (let end = to, length = lengthHolding(events, 4); end > from; end -= length, length *= 2) {
    const found = lastByWalking(events, Math.max(from, end - length), end);
    if (found !== undefined) return found;
  }
  return undefined;
}
