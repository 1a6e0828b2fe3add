import { lastAtOrBefore } from '../support/sorted';
import type { Day } from './units';

export interface DaySpan {
  first: Day;
  last: Day;
  name?: string;
}

/** Holidays or exceptions. Held as ranges, so a long shutdown costs no more than a day. */
export class DaySet {
  /** As listed, in order of their first days. */
  readonly spans: readonly DaySpan[];
  /** The days on which the set begins and ends, in turn. */
  private readonly edges: Day[] = [];

  constructor(spans: readonly DaySpan[]) {
    this.spans = spans.toSorted((a, b) => a.first - b.first);
    for (const { first, last } of this.spans) {
      const end = this.edges.length - 1;
      if (first <= this.edges[end]) this.edges[end] = Math.max(this.edges[end], last + 1);
      else this.edges.push(first, last + 1);
    }
  }

  get isEmpty(): boolean {
    return this.edges.length === 0;
  }

  get lastDay(): Day {
    return (this.edges.at(-1) ?? -Infinity) - 1;
  }

  has(day: Day): boolean {
    return lastAtOrBefore(this.edges, day) % 2 === 0;
  }

  /** The days `[from, to)` around `day` that are all inside the set or all outside it. */
  runAround(day: Day): [Day, Day] {
    const index = lastAtOrBefore(this.edges, day);
    return [this.edges[index] ?? -Infinity, this.edges[index + 1] ?? Infinity];
  }

  /** The set's days in `[from, to)`, as `[from, to)` runs. */
  *runs(from: Day, to: Day): Generator<[Day, Day]> {
    for (let index = (lastAtOrBefore(this.edges, from) + 1) & ~1; this.edges[index] < to; index += 2) {
      yield [Math.max(from, this.edges[index]), Math.min(to, this.edges[index + 1])];
    }
  }

  /** The sorted `days` that are not in the set. */
  removeFrom(days: Day[]): Day[] {
    const { edges } = this;
    if (edges.length === 0 || days.length === 0) return days;
    const kept: Day[] = [];
    let next = lastAtOrBefore(edges, days[0]) + 1;
    for (const day of days) {
      while (next < edges.length && edges[next] <= day) next++;
      if (next % 2 === 0) kept.push(day);
    }
    return kept;
  }

  /** The name of the latest-starting named entry that holds the day. */
  nameOf(day: Day): string | undefined {
    return this.spans.findLast(({ first, last, name }) => name && first <= day && day <= last)?.name;
  }
}

/** What is left of `own` before and after some days that it touches. */
export function daysOutside(own: DaySpan, { first, last }: DaySpan): DaySpan[] {
  const rests = [
    { first: own.first, last: first - 1 },
    { first: last + 1, last: own.last },
  ];
  return rests.filter((rest) => rest.first <= rest.last);
}
