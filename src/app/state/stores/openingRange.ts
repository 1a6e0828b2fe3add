import { readSystem } from '../../../engine/design/system';
import type { Design } from '../../../engine/design/types';
import { WEEK, type Range } from '../../../engine/time/units';

/** The whole span if it is short, else its first week. */
export function openingRange(design: Design): Range {
  const { span } = readSystem(design.system);
  return span.to - span.from <= 2 * WEEK ? span : { from: span.from, to: span.from + WEEK };
}
