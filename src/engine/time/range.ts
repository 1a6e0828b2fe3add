import { ALL_TIME, MILLISECOND, type Instant, type Micros, type Range } from './units';

const SHORTEST_VIEW = 10 * MILLISECOND;
/** Late instants are exact only in multiples of this. */
const GRAIN = 8;

const toGrain = (value: number): number => Math.round(value / GRAIN) * GRAIN;

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const lengthOf = ({ from, to }: Range): Micros => to - from;

export const middleOf = ({ from, to }: Range): Instant => from + toGrain((to - from) / 2);

export const holds = ({ from, to }: Range, at: Instant): boolean => at >= from && at < to;

/** The range that can be shown with `at` at `share` of its width, as near to `length` as the limits allow. */
export function rangeAround(at: Instant, length: Micros, share = 0.5): Range {
  const shown = toGrain(clamp(length, SHORTEST_VIEW, lengthOf(ALL_TIME)));
  const from = clamp(toGrain(at - share * shown), ALL_TIME.from, ALL_TIME.to - shown);
  return { from, to: from + shown };
}

export function panned(range: Range, by: Micros): Range {
  return rangeAround(range.from + by, lengthOf(range), 0);
}

/** A factor above 1 shows more time. `at` stays where it is. */
export function zoomed(range: Range, factor: number, at: Instant): Range {
  return rangeAround(at, lengthOf(range) * factor, (at - range.from) / lengthOf(range));
}

const STEPS_PER_FRAME = 7;
/** A frame is at least this many times as long as its view, and at most √2 times that. */
export const FRAME_WIDTHS = STEPS_PER_FRAME / 4;

/**
 * What to fetch for a view: padded and on a grid, so that most steps of a pan or a zoom need nothing new. `phase`, from
 * 0 to 1, shifts that grid.
 */
export function frameFor(view: Range, phase = 0): Range {
  const halfDoublings = Math.ceil(2 * Math.log2(lengthOf(view)) - phase) + phase;
  const step = Math.ceil(2 ** (halfDoublings / 2) / 4 / GRAIN) * GRAIN;
  const offset = Math.floor((phase * step) / GRAIN) * GRAIN;
  const from = (Math.floor((view.from - offset) / step) - 1) * step + offset;
  return { from: Math.max(ALL_TIME.from, from), to: Math.min(ALL_TIME.to, from + STEPS_PER_FRAME * step) };
}
