import type { Model, Port } from '../design/model';
import { DEFAULT_OUTPUT } from '../design/wires';

/** "Mill start", "Mill load (trigger)". */
export function portInWords(model: Model, { block, port }: Port): string {
  const label = model.blockById.get(block)?.label ?? block;
  return port === DEFAULT_OUTPUT ? label : `${label} (${port})`;
}
