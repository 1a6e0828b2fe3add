// The library finds a schedule's edges only as finely as the experiment's `Interval`.
import { MILLISECOND, SECOND, type Instant, type Micros, type Range } from '../../engine/time/units';

/** A pulse of one of the library's blocks. It repeats on the wall clock if it has no `period`. */
export interface Pulse {
  first: Instant;
  onTime: Micros;
  period?: Micros;
}

/** Each divides a quarter of an hour, and so every shift of the clocks that the library can make. */
const ROUND_STEPS = [
  ...[900, 300, 60, 30, 10, 5, 1].map((seconds) => seconds * SECOND),
  ...[500, 100, 50, 10, 5, 1].map((milliseconds) => milliseconds * MILLISECOND),
  100,
  10,
  1,
];
/** A tool's own default. */
const FEWEST_POINTS = 500;
export const MANY_POINTS = 1_000_000;

/** A step that meets every window and gap. It also lands on every edge, unless that takes very many points. */
export function outputInterval(pulses: readonly Pulse[], { from, to }: Range): { step: Micros; isExact: boolean } {
  const longest = pulses.reduce(
    (most, { onTime, period = Infinity }) => Math.min(most, onTime / 2, (period - onTime) / 2),
    (to - from) / FEWEST_POINTS,
  );
  const fitting = ROUND_STEPS.filter((step) => step <= Math.max(1, longest));
  const landsOnEdges = (step: Micros): boolean =>
    pulses.every(({ first, onTime, period = 0 }) => [first - from, onTime, period].every((time) => time % step === 0));
  const affordable = fitting.filter((step, index) => index === 0 || (to - from) / step <= MANY_POINTS);
  const exact = affordable.find(landsOnEdges);
  return { step: exact ?? affordable.at(-1)!, isExact: exact !== undefined };
}
