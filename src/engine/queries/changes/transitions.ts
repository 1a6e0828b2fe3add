import type { Clock, ClockChange } from '../../time/clock';
import { DAY, justBefore, type Instant, type Micros, type Range } from '../../time/units';

export interface Transition {
  clock: Clock;
  change: ClockChange;
}

/** A stretch in which one zone has changed its clocks and another has not yet. */
export interface OutOfStep extends Range {
  other: Clock;
  /** How far the zone is ahead of the other one in the stretch, and how far before it. */
  ahead: Micros;
  usuallyAhead: Micros;
}

/** Longer than this is a season, such as a northern summer beside a southern winter. */
const LONGEST_OUT_OF_STEP = 100 * DAY;

export function transitionsOf(clocks: readonly Clock[], { from, to }: Range): Transition[] {
  return clocks
    .flatMap((clock) => clock.changes(from, to).map((change) => ({ clock, change })))
    .sort((a, b) => a.change.at - b.change.at);
}

/** The stretch that this transition begins or ends, if the other zone's change is at its far end. */
export function outOfStep({ clock, change }: Transition, other: Clock): OutOfStep | undefined {
  const aheadAt = (at: Instant): Micros => clock.stateAt(at).offset - other.stateAt(at).offset;
  if (aheadAt(change.at) === aheadAt(justBefore(change.at))) return undefined;
  const stretches = [
    { from: change.at, to: other.nextChange(change.at)?.at ?? Infinity },
    { from: other.previousChange(change.at)?.at ?? -Infinity, to: change.at },
  ];
  const found = stretches.find(
    ({ from, to }) => to - from <= LONGEST_OUT_OF_STEP && (clock.nextChange(from)?.at ?? to) >= to,
  );
  return found && { ...found, other, ahead: aheadAt(found.from), usuallyAhead: aheadAt(justBefore(found.from)) };
}
