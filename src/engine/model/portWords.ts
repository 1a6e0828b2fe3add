import type { Model, Port } from './model';
import { DEFAULT_OUTPUT } from './wires';

/** "Mill start", "Mill load (trigger)". */
export function portInWords(model: Model, { block, port }: Port): string {
  const label = model.blockById.get(block)?.label ?? block;
  return port === DEFAULT_OUTPUT ? label : `${label} (${port})`;
}
