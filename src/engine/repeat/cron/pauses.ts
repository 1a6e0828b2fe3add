// Stretches in which a scheduler starts a job at none of its times.
import type { Clock } from '../../time/clock';
import { HOUR, justAfter, type Instant, type Range } from '../../time/units';

/** Gives the first pause that ends after an instant. */
export type Pauses = (at: Instant) => Range;

const NO_PAUSE: Range = { from: Infinity, to: Infinity };

/** Cron takes a larger change than this for a correction of the clock, and makes no allowance. */
export const LARGEST_CHANGE = 3 * HOUR;

/** The second passes of the host's repeated hours, in which cronie starts no fixed-time job. */
function repeatedHours(host: Clock): Pauses {
  return (at) => {
    for (let change = host.nextChange(at - LARGEST_CHANGE); change; change = host.nextChange(change.at)) {
      const to = change.at - change.shift;
      if (change.shift < 0 && -change.shift <= LARGEST_CHANGE && to > at) return { from: change.at, to };
    }
    return NO_PAUSE;
  };
}

/** Where the clock does not show this abbreviation. */
function outsideAbbreviation(clock: Clock, abbreviation: string): Pauses {
  const shows = (at: Instant): boolean => clock.stateAt(at).abbreviation === abbreviation;
  const endOf = (at: Instant): Instant => clock.nextChange(at)?.at ?? Infinity;
  return (at) => {
    if (!shows(at)) return { from: clock.previousChange(justAfter(at))?.at ?? -Infinity, to: endOf(at) };
    let from = endOf(at);
    while (from < Infinity && shows(from)) from = endOf(from);
    return from < Infinity ? { from, to: endOf(from) } : NO_PAUSE;
  };
}

export function pausesOf(
  { host, abbreviation }: { host?: Clock; abbreviation?: string },
  clock: Clock,
): Pauses | undefined {
  if (host) return repeatedHours(host);
  return abbreviation === undefined ? undefined : outsideAbbreviation(clock, abbreviation);
}

/** Takes sorted instants. */
export function unpaused(instants: Instant[], pauses: Pauses | undefined): Instant[] {
  if (!pauses) return instants;
  let pause: Range | undefined;
  return instants.filter((at) => {
    if (!pause || at >= pause.to) pause = pauses(at);
    return at < pause.from;
  });
}
