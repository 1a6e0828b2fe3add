import { DesignError } from '../engine/support/errors';
import { LIMITS, refuseTooManyRows } from '../engine/support/limits';

/** `path` names the place: a line, an option or a key. It is empty for the input as a whole. */
export function refuse(path: string, message: string): never {
  throw new DesignError([{ path, message }]);
}

/** Holds the limit on rows over several parts. `count` may stop once it has passed the `room` that is left. */
export function refuseTooManyInAll<T>(parts: Iterable<T>, count: (part: T, room: number) => number): void {
  let total = 0;
  for (const part of parts) refuseTooManyRows((total += count(part, LIMITS.rows - total)));
}
