import type { Model, Port } from './model';
import { DEFAULT_OUTPUT } from './wires';

type Blocks = Pick<Model, 'blockById'>;

/** The words that an output has in place of its port's name, if any: a crew's name, "Crews at work". */
export function portLabel({ blockById }: Blocks, { block, port }: Port): string | undefined {
  return blockById.get(block)?.ports.outputLabels?.get(port);
}

/** The block's name, with the output's own unless it is the only or the main one: "Rota · Crew A". */
export function outputLabel(model: Blocks, output: Port): string {
  const { label } = model.blockById.get(output.block)!;
  const own = portLabel(model, output) ?? (output.port === DEFAULT_OUTPUT ? undefined : output.port);
  return own === undefined ? label : `${label} · ${own}`;
}

/** The unit of a number output, if its block names one. */
export function outputUnit({ blockById }: Blocks, { block, port }: Port): string | undefined {
  const { settings, ports } = blockById.get(block)!;
  return (ports.outputs[port] === 'number' && 'unit' in settings && settings.unit?.trim()) || undefined;
}

/** "Mill load (kW)". */
export function labelWithUnit(model: Blocks, output: Port): string {
  const unit = outputUnit(model, output);
  return outputLabel(model, output) + (unit ? ` (${unit})` : '');
}
