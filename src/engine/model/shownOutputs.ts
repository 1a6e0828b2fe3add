import type { Model, ModelBlock, Output, Port } from './model';
import { DEFAULT_OUTPUT } from './wires';

export function isRedundant({ blockById }: Model, { block, port }: Port): boolean {
  return blockById.get(block)?.redundantPorts?.includes(port) ?? false;
}

/** What a view lists: the output with this key, or else all that have something of their own to tell. */
export function shownOutputs(model: Model, key?: string): Output[] {
  return [...model.outputs.values()].filter((output) =>
    key === undefined ? !isRedundant(model, output) : output.key === key,
  );
}

/** The ports of a rota's crews. */
export function crewsOf({ dayPlans }: ModelBlock): string[] {
  return [...(dayPlans?.keys() ?? [])].filter((port) => port !== DEFAULT_OUTPUT);
}
