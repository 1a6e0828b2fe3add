import type { Instant, Micros } from '../time/units';
import type { Curve } from './curve';

/** A promise that a signal repeats itself from some instant until `until`, which lets long ranges be summed, not listed. */
export interface Rhythm {
  until: Instant;
  /** 0 means steady: no event, no edge, no corner. */
  period: Micros;
  /** A number that also gains, at each point of the period, the same amount from one period to the next. */
  drifts?: boolean;
}

export interface Paced {
  /** Roughly the most events, edges or pieces per microsecond. It sizes the chunks that are listed at once. */
  density: number;
  /** The rhythm that starts at `at`, if one is known with a period of at most `longestPeriod`. */
  rhythm(at: Instant, longestPeriod: Micros): Rhythm | undefined;
}

// `list`, `windows` and `pieces` cost what is in the range, and their results are shared: read long ranges through
// `stretches`, and never change what they return.

export interface Events extends Paced {
  kind: 'event';
  list(from: Instant, to: Instant): readonly Instant[];
}

export interface OnOff extends Paced {
  kind: 'onOff';
  /** Starts and ends in turn, merged and cut to the range. */
  windows(from: Instant, to: Instant): readonly Instant[];
}

export interface Piece {
  from: Instant;
  to: Instant;
  curve: Curve;
}

/** The most that a signal's curves can hold. */
export interface Shape {
  degree: number;
  frequencies: readonly number[];
}

export interface Numbers extends Paced {
  kind: 'number';
  /** Left out for a signal that only steps. */
  shape?: Shape;
  /** Covers the range without holes. */
  pieces(from: Instant, to: Instant): readonly Piece[];
  /** A shorter way to the integral than through the pieces. */
  integral?(from: Instant, to: Instant): number;
  /** Rough values at rising instants, for a first drawing where the exact ones take long. */
  estimate?(instants: readonly Instant[]): number[];
}

export type Signal = Events | OnOff | Numbers;
export type SignalKind = Signal['kind'];

/** Events that can be sought without listing what lies between. */
export interface Triggers extends Events {
  /** The first at or after `at`, or infinity. */
  next(at: Instant): Instant;
  /** The last before `at`, or minus infinity. */
  previous(at: Instant): Instant;
  /** An instant until which, from `at` on, there is never more than `gap` to wait for a trigger. `at` if none is known. */
  closeUntil(at: Instant, gap: Micros): Instant;
}
