// Lays a rule over the real occurrences: what the rule has too much becomes an exception, and what it lacks stays single.
import { expandRRule } from '../../../engine/repeat/rrule/expand';
import { parseRRule } from '../../../engine/repeat/rrule/parse';
import type { WallRule } from '../../../engine/repeat/wall/wallRule';
import { chooseOne } from '../../../engine/repeat/strategy';
import { lowerBound } from '../../../engine/support/sorted';
import { DAY, dayOf, type Micros, type Wall } from '../../../engine/time/units';
import type { Zone } from '../../../engine/time/zone';
import { STRATEGY } from '../read/event';

/** In whole seconds of Unix microseconds, in order. */
export interface Occurrences {
  starts: Float64Array;
  ends: Float64Array;
  /** 0, `IN_SERIES` once a series stands for the occurrence, or `STAYS_SINGLE`. */
  isInSeries: Uint8Array;
}

export const IN_SERIES = 1;
export const STAYS_SINGLE = 2;

export interface Series {
  rule: string;
  /** Undefined for UTC. */
  zone?: Zone;
  first: Wall;
  /** The first and the last start, in Unix microseconds. */
  start: number;
  until: number;
  length: Micros;
  exceptions: Wall[];
}

/** After this many in a row a new series starts: some readers give up on a long run of exceptions. */
const MOST_EXCEPTIONS_IN_A_ROW = 100;
const DAYS_AT_ONCE = 366;
const SAMPLED_LENGTHS = 64;

/** Readers differ on times in a gap or an overlap, and on whether a duration follows the wall clock. */
export function touchesChange(zone: Zone, start: number, end: number): boolean {
  const [[low, high], [lowAtEnd, highAtEnd]] = [zone.offsetsNear(start), zone.offsetsNear(end)];
  const reach = Math.max(high - low, highAtEnd - lowAtEnd);
  return zone.periodAt(start - reach - 1) !== zone.periodAt(end + reach);
}

/** Windows that end by the wall clock are longer or shorter on a few days. */
function usualLength({ starts, ends }: Occurrences): Micros {
  const lengths = Array.from(starts.subarray(0, SAMPLED_LENGTHS), (start, index) => ends[index] - start);
  return lengths.sort((a, b) => a - b)[lengths.length >> 1];
}

function* wallsOf(rule: WallRule, from: Wall, to: Wall): Generator<Wall> {
  for (let first = dayOf(from); first <= dayOf(to); first += DAYS_AT_ONCE) {
    for (const day of rule.days(first, Math.min(first + DAYS_AT_ONCE, dayOf(to) + 1)))
      for (const time of rule.timesOn(day)) yield day * DAY + time;
  }
}

/** The starts that a calendar program finds in a series. */
export function* occurrencesOf({ rule, zone, first, until, exceptions }: Series): Generator<number> {
  const skipped = new Set(exceptions);
  for (const wall of wallsOf(expandRRule(parseRRule(rule), first), first, until + DAY)) {
    const at = zone ? chooseOne(zone.resolve(wall), STRATEGY) : wall;
    if (wall >= first && at <= until && !skipped.has(wall)) yield at;
  }
}

/** From one of its occurrences to another. */
export function partOfSeries(series: Series, start: number, until: number): Series {
  const [first, last] = [start, until].map((at) => at + (series.zone?.stateAt(at).offset ?? 0));
  return { ...series, first, start, until, exceptions: series.exceptions.filter((at) => at > first && at < last) };
}

/** `origin` is the first trigger on the rule's clock. Marks the occurrences that the series stand for. */
export function planSeries(rule: string, origin: Wall, zone: Zone | undefined, occurrences: Occurrences): Series[] {
  const { starts, ends, isInSeries } = occurrences;
  if (starts.length < 2) return [];
  const length = usualLength(occurrences);

  function occurrenceAt(wall: Wall): number | undefined {
    const found = zone?.resolve(wall) ?? { kind: 'one', at: wall };
    if (found.kind !== 'one') return undefined;
    const index = lowerBound(starts, found.at);
    const isAlike = starts[index] === found.at && ends[index] === found.at + length && !isInSeries[index];
    return isAlike && !(zone && touchesChange(zone, starts[index], ends[index])) ? index : undefined;
  }

  const expanded = expandRRule(parseRRule(rule), origin);

  /** libical misreads a series that runs through a gap, even with an exception there. */
  const isInGap = (wall: Wall): boolean => zone?.resolve(wall).kind === 'gap';

  const planned: Series[] = [];
  let open: { series: Series; firstIndex: number } | undefined;
  let skipped: Wall[] = [];
  for (const wall of wallsOf(expanded, starts[0] - DAY, starts.at(-1)! + DAY)) {
    const index = occurrenceAt(wall);
    if (index === undefined) {
      if (open && (skipped.push(wall) > MOST_EXCEPTIONS_IN_A_ROW || isInGap(wall))) open = undefined;
      continue;
    }
    if (open) {
      // A series counts from its second occurrence on; one alone stays single.
      if (planned.at(-1) !== open.series) planned.push(open.series);
      isInSeries[open.firstIndex] = isInSeries[index] = IN_SERIES;
      open.series.until = starts[index];
      open.series.exceptions.push(...skipped);
    }
    const start = starts[index];
    open ??= { series: { rule, zone, first: wall, start, until: start, length, exceptions: [] }, firstIndex: index };
    if (skipped.length > 0) skipped = [];
  }
  return planned;
}
