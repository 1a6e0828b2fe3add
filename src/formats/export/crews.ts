import type { Model, Output } from '../../engine/model/model';
import { portLabel } from '../../engine/model/outputLabel';

/** The outputs that have shifts and a name of their own. */
export function crewsOf(model: Model, among: Iterable<Output> = model.outputs.values()): Output[] {
  return [...among].filter((output) => output.spans && portLabel(model, output));
}
