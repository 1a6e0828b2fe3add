import type { ClockChange } from '../../time/clock';
import { HOUR, type Instant, type Micros, type Range } from '../../time/units';

// The hours around a change lie on one axis that has room for everything: the stretch that a gap leaves out, and both
// passes of a doubled one. The day of the change steps over the first, and an ordinary day over the second pass.

export type DayKind = 'changing' | 'ordinary';

/** How much is shown on either side of the change. */
export function reachOf({ shift }: ClockChange): Micros {
  return Math.max(4 * HOUR, Math.abs(shift) / 2);
}

function stepOver({ shift }: ClockChange, day: DayKind): Micros {
  return Math.max(0, day === 'changing' ? shift : -shift);
}

/** The place on the axis, from 0 to 1, that lies this far from the change. */
export function placeOf(change: ClockChange, distance: Micros): number {
  return (distance + reachOf(change)) / (2 * reachOf(change) + Math.abs(change.shift));
}

/** The instants that the axis shows before and after the change, each with its places. */
export function sidesOf(change: ClockChange, day: DayKind): (Range & { place(at: Instant): number })[] {
  const [reach, step] = [reachOf(change), stepOver(change, day)];
  return [
    { from: change.at - reach, to: change.at, place: (at) => placeOf(change, at - change.at) },
    {
      from: change.at,
      to: change.at + reach + Math.abs(change.shift) - step,
      place: (at) => placeOf(change, at - change.at + step),
    },
  ];
}
