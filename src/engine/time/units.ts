/**
 * Microseconds since 1970 on the design's time scale: Unix time, plus the leap seconds so far if the design counts them.
 * A double holds every microsecond until 2255, and every multiple of 8 (so every millisecond) past the year 4000.
 */
export type Instant = number;
/** A wall-clock reading, as microseconds since that clock showed 1970-01-01 00:00. */
export type Wall = number;
/** Days since 1970-01-01. */
export type Day = number;
/** A length of time in microseconds. */
export type Micros = number;

/** Half-open: `[from, to)`. */
export interface Range {
  from: Instant;
  to: Instant;
}

export const MILLISECOND = 1000;
export const SECOND = 1000 * MILLISECOND;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

export const FIRST_YEAR = 1970;
export const LAST_YEAR = 4000;
/** 4001-01-01, the first day that nothing fires on. */
export const END_DAY: Day = 741_808;
/** Every instant of the supported years, in any zone. */
export const ALL_TIME: Range = { from: -2 * DAY, to: (END_DAY + 2) * DAY };

const COARSE_FROM = 2 ** 53 - 8;

export function justAfter(at: Instant): Instant {
  return at + (at < COARSE_FROM ? 1 : 8);
}

export function justBefore(at: Instant): Instant {
  return at - (at < COARSE_FROM ? 1 : 8);
}

/** Seconds to whole microseconds. Past 136 years a double's own error exceeds one, so near-misses snap to the millisecond. */
export function toMicros(seconds: number): Micros {
  const micros = Math.round(seconds * SECOND);
  if (Math.abs(seconds) < 2 ** 32) return micros;
  const snapped = Math.round(seconds * 1000) * MILLISECOND;
  return Math.abs(snapped - micros) <= 8 ? snapped : micros;
}

/** The remainder with the divisor's sign. */
export function mod(value: number, divisor: number): number {
  const rest = value % divisor;
  return rest < 0 ? rest + divisor : rest + 0;
}

export function dayOf(wall: Wall): Day {
  return Math.floor(wall / DAY);
}
