import { isRecord } from '../../../engine/design/readKeys';

/** A stored object, or an empty one if a file holds something else there. */
export function storedParts(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}
