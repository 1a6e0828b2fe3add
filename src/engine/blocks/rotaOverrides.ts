// What a rota lays over its crews' usual plans: swaps, leave, and shifts with their own times.
import * as z from 'zod/mini';
import { expecting, since, text } from '../design/fields';
import type { Place } from '../design/place';
import { readDaySpan } from '../design/readDays';
import type { DayPlan, WallSpan } from '../signals/dayPlan';
import { lastAtOrBefore, lowerBound, sortedSet } from '../support/sorted';
import { listWords, quote } from '../support/text';
import type { DaySpan } from '../time/daySet';
import type { Day } from '../time/units';
import { NO_WORK, shiftsToWrite, type Shifts, type Work } from './rotaShifts';
import { readSpan, SPAN_KEYS } from './wallClock';

/** Stands where a shift's letter would. */
export const OWN_SHIFT = 'Own shift';

const date = expecting(z.string(), 'a date, such as "2027-01-01"');
const shift = expecting(
  z.union([z.string(), since(3, z.object(SPAN_KEYS))]),
  'a shift\'s letter, "-" for a day off, or a shift of its own, {"from": …, "to": …}',
);

export const override = expecting(
  z.object({
    crew: expecting(z.string(), "a crew's id"),
    date,
    until: since(3, z.optional(date)),
    name: since(3, z.optional(text)),
    shift,
  }),
  '{"crew": …, "date": …, "shift": …}',
);

export type Override = z.output<typeof override>;

/** The shifts that letters stand for, from a date until the next such. The first holds from the beginning. */
export interface ShiftsFrom {
  from: Day;
  shifts: Shifts;
}

/** Days on which one override holds. */
export interface OverriddenDays extends DaySpan {
  work: Work;
  /** The override's place in its list. */
  index: number;
}

/** What a crew's plan is made of. */
export interface CrewPlan {
  usual: DayPlan;
  overridden: readonly OverriddenDays[];
  shiftsOn(day: Day): Shifts;
}

/** An override's dates, and its place in the list. */
interface Entry extends DaySpan {
  index: number;
  /** A letter, or a shift of its own. */
  shift: string | WallSpan;
}

function readEntry(written: Override, index: number, place: Place): Entry | undefined {
  const key = `overrides[${index}]`;
  const days = readDaySpan(written, key, place);
  const own = typeof written.shift === 'string' ? written.shift : readSpan(written.shift, `${key}.shift`, place);
  if (!days || own === undefined) return undefined;
  const name = written.name?.trim() || undefined;
  return { ...days, name, index, shift: typeof own === 'string' ? own.trim() : { ...own, key: OWN_SHIFT } };
}

/** What shows of entries that lie on top of each other, the later above, in order and also cut before each of `cuts`. */
function uncovered(entries: readonly Entry[], cuts: readonly Day[]): Entry[] {
  const edges = sortedSet([...cuts, ...entries.flatMap(({ first, last }) => [first, last + 1])]);
  const tops: (Entry | undefined)[] = edges.map(() => undefined);
  // Leads past the slices that are taken, so that long ranges cost no more than short ones.
  const skips = edges.map((_, slice) => slice);
  function nextFree(slice: number): number {
    while (skips[slice] !== slice) slice = skips[slice] = skips[skips[slice]];
    return slice;
  }
  for (const entry of entries.toReversed()) {
    for (let slice = nextFree(lowerBound(edges, entry.first)); edges[slice] <= entry.last; slice = nextFree(slice)) {
      tops[slice] = entry;
      skips[slice] = slice + 1;
    }
  }
  const parts: Entry[] = [];
  tops.forEach((top, slice) => {
    if (!top) return;
    const [first, last] = [edges[slice], edges[slice + 1] - 1];
    const goesOn = top === tops[slice - 1] && cuts[lowerBound(cuts, first)] !== first;
    if (goesOn) parts[parts.length - 1].last = last;
    else parts.push({ ...top, first, last });
  });
  return parts;
}

/** Each crew's overridden days, in order. Of two overrides for the same day, the later holds. */
export function readOverrides(
  overrides: readonly Override[],
  crews: readonly string[],
  stretches: readonly ShiftsFrom[],
  place: Place,
): Map<string, OverriddenDays[]> {
  const cuts = stretches.slice(1).map(({ from }) => from);
  const faults = place.problems.length;

  function workOf({ first, name, index, shift: meant }: Entry): Work {
    const { shifts } = stretches[lastAtOrBefore(cuts, first) + 1];
    const work = typeof meant === 'string' ? shifts.get(meant) : [meant];
    if (!work && place.problems.length === faults)
      place.refuse(`overrides[${index}].shift`, `There is no shift ${quote(meant)}. ${shiftsToWrite(shifts)}`);
    return work?.map((span) => ({ ...span, name: name ?? span.name, isOverride: true })) ?? NO_WORK;
  }

  const byCrew = new Map(crews.map((id) => [id, [] as Entry[]]));
  for (const [index, written] of overrides.entries()) {
    const [entry, entries] = [readEntry(written, index, place), byCrew.get(written.crew.trim())];
    // One that a later one hides must be sound too.
    if (entry) workOf(entry);
    if (!entries) {
      const ids = listWords(crews.map(quote), 'or');
      place.refuse(`overrides[${index}].crew`, `There is no crew ${quote(written.crew)}. Write ${ids}.`);
    }
    if (place.problems.length > faults) break;
    entries!.push(entry!);
  }
  const daysOf = (part: Entry): OverriddenDays => ({
    first: part.first,
    last: part.last,
    name: part.name,
    index: part.index,
    work: workOf(part),
  });
  return new Map(Array.from(byCrew, ([id, entries]) => [id, uncovered(entries, cuts).map(daysOf)]));
}

export function withOverrides({ usual, overridden }: CrewPlan): DayPlan {
  if (overridden.length === 0) return usual;
  const lasts = overridden.map(({ last }) => last);
  const next = (day: Day): OverriddenDays | undefined => overridden[lowerBound(lasts, day)];
  return {
    ...usual,
    spansOn(day) {
      const days = next(day);
      return days && days.first <= day ? days.work : usual.spansOn(day);
    },
    regularUntil(day) {
      const days = next(day);
      return days && days.first <= day ? days.last + 1 : Math.min(usual.regularUntil(day), days?.first ?? Infinity);
    },
  };
}
