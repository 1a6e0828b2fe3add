// Where one occurrence's window ends: see "Windows" in docs/clock-changes.md.
import type { Clock } from '../time/clock';
import { DAY, dayOf, mod, SECOND, type Instant, type Micros, type Wall } from '../time/units';
import type { Resolution } from '../time/zone';
import { chooseOne, type Strategy } from './strategy';

export interface WindowEnd {
  /** Set if every window is this long. */
  onTime?: Micros;
  /** Set if windows end by the wall clock: the time since midnight. */
  offTime?: Micros;
  /** Set if they end at `offTime` this many dates after the one that was asked for. */
  offAfterDays?: number;
}

export interface EndRule {
  end: WindowEnd;
  clock: Clock;
  strategy: Strategy;
}

/** One occurrence's window. It is empty if it ends where it starts. */
export interface Opening {
  /** The wall time that was asked for, before any strategy moved it. */
  wall: Wall;
  /** Its length where no clock changes. */
  usualLength: Micros;
  at: Instant;
  end: Instant;
  /** Whether it lasts an elapsed time, and does not end by the wall clock. */
  hasFixedLength: boolean;
  /** Set for an extra trigger with an end of its own. */
  isExtra?: boolean;
}

export function isAltered({ at, end, usualLength, hasFixedLength }: Opening): boolean {
  // A leap second is no clock change.
  return !hasFixedLength && Math.abs(end - at - usualLength) > SECOND;
}

/** With an `offTime`: the wall time at which a window is meant to end, if it is meant to start at `wall`. */
export function askedEnd({ offTime = 0, offAfterDays }: WindowEnd, wall: Wall): Wall {
  return offAfterDays ? (dayOf(wall) + offAfterDays) * DAY + offTime : wall + (mod(offTime - wall, DAY) || DAY);
}

/** The reading that the strategy gives, else the later one, else the trigger itself. */
export function endAmong(readings: Resolution, trigger: Instant, strategy: Strategy): Instant {
  const chosen = chooseOne(readings, strategy);
  return chosen > trigger ? chosen : Math.max(trigger, chooseOne(readings, { gap: 'later', overlap: 'second' }));
}

/** The window of an occurrence that asked for `wall` and fires `at`. */
export function openingOf({ end, clock, strategy }: EndRule, wall: Wall, at: Instant): Opening {
  const { onTime } = end;
  if (onTime !== undefined) return { wall, usualLength: onTime, at, end: at + onTime, hasFixedLength: true };
  const asked = askedEnd(end, wall);
  const until = endAmong(clock.resolve(asked), at, strategy);
  return { wall, usualLength: asked - wall, at, end: until, hasFixedLength: false };
}
