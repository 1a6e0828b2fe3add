import type { Ports } from '../blocks/define';
import type { Model, ModelBlock, Port } from './model';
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

/** What the page calls a port. A block's main input and output have no name. */
export function portTitle(ports: Ports, side: 'inputs' | 'outputs', port: string): string | undefined {
  return side === 'inputs' ? ports.inputs[port]?.label : (ports.outputTitles ?? ports.outputLabels)?.get(port);
}

/** As `outputLabel`, in the page's words. */
export function outputTitle({ blockById }: Blocks, { block, port }: Port): string {
  const { label, ports } = blockById.get(block)!;
  const own = portTitle(ports, 'outputs', port);
  return own === undefined ? label : `${label} · ${own}`;
}

export function outputUnit({ blockById }: Blocks, { block, port }: Port): string | undefined {
  return portUnit(blockById.get(block)!, port);
}

/** The unit of a number output, if its block names one. */
export function portUnit({ settings, ports }: ModelBlock, port: string): string | undefined {
  return (ports.outputs[port] === 'number' && 'unit' in settings && settings.unit?.trim()) || undefined;
}

/** "Mill load (kW)". */
export function labelWithUnit(model: Blocks, output: Port): string {
  const unit = outputUnit(model, output);
  return outputLabel(model, output) + (unit ? ` (${unit})` : '');
}
