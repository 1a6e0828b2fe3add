import type { Clock } from '../../time/clock';
import { DAY, HOUR, MILLISECOND, MINUTE, mod, SECOND, type Instant, type Micros } from '../../time/units';

const STEPS = [
  ...[1, 10, 100].map((count) => count * MILLISECOND),
  ...[1, 5, 15].map((count) => count * SECOND),
  ...[1, 5, 15, 30].map((count) => count * MINUTE),
  ...[1, 3, 6].map((count) => count * HOUR),
  DAY,
];
const FEWEST_PIXELS = 2.5;

/** The finest round step that a hand can hit at this zoom. */
export function snapStep(microsPerPixel: Micros): Micros {
  return STEPS.find((step) => step >= FEWEST_PIXELS * microsPerPixel) ?? DAY;
}

/**
 * The nearest instant at which the clock shows a multiple of `step`. Steps of over an hour count from the time of day
 * of `origin`, so that a coarse drag keeps the minutes, or the whole time, that were set.
 */
export function snap(clock: Clock, at: Instant, step: Micros, origin?: Instant): Instant {
  // Whole seconds are the same in every zone, and this way a leap second can be reached.
  if (step <= SECOND) return Math.round(at / step) * step;
  const wall = clock.wallAt(at);
  const phase = origin !== undefined && step > HOUR ? clock.wallAt(origin) : 0;
  const rounded = wall + step / 2 - mod(wall + step / 2 - phase, step);
  // Within the hour, elapsed time decides, so that each reading of a repeated time is reached where it is drawn.
  return step <= HOUR ? at + (rounded - wall) : clock.reaches(rounded);
}
