import type { Model, Port } from './model';
import { portLabel } from './outputLabel';
import { DEFAULT_OUTPUT } from './wires';

/** "Mill start", "Mill load (trigger)". */
export function portInWords(model: Model, { block, port }: Port): string {
  const label = model.blockById.get(block)?.label ?? block;
  const own = portLabel(model, { block, port });
  return port === DEFAULT_OUTPUT && !own ? label : `${label} (${own ?? port})`;
}
