// What the writers of blocks share.
import type { BlockType } from '../../engine/blocks/registry';
import type { BlockOfType } from '../../engine/model/model';
import { input, output, type Component, type Connector, type Diagram, type Modifiers } from './diagram';
import { realLiteral } from './syntax';
import { constantSource } from './tables';

export interface Slot {
  diagram: Diagram;
  component: Component;
  description?: string;
  /** What is wired into each input. */
  sources(port: string): Connector[];
  /** The outputs that feed other blocks. */
  usedPorts: ReadonlySet<string>;
  note(message: string): void;
}

/** Declares the block, wires its inputs and gives its outputs. */
export type Writer<T extends BlockType> = (block: BlockOfType<T>, slot: Slot) => Record<string, Connector>;

export const BLOCKS = 'Modelica.Blocks';

export function declare(
  { diagram, component, description }: Slot,
  type: string,
  result: Connector['type'],
  modifiers: Modifiers = [],
): { y: Connector } {
  diagram.declare(type, component, modifiers, description);
  return { y: output(component, result) };
}

/** Modelica converts nothing by itself, and every input needs a source. */
export function feed({ diagram, component }: Slot, source: Connector | undefined, target: Connector): void {
  const beside = (suffix: string): Component => diagram.beside(component, suffix, -32, target.at.y - component.at.y);
  let from = source ?? constantSource(diagram, beside('unwired'), target.type === 'Boolean');
  if (from.type !== target.type) {
    const converter = beside('asReal');
    diagram.declare(`${BLOCKS}.Math.${from.type}ToReal`, converter);
    diagram.connect(from, input(converter, from.type));
    from = output(converter, 'Real');
  }
  diagram.connect(from, target);
}

export function feedOne(slot: Slot, port: string, type: Connector['type'], dy = 0): void {
  feed(slot, slot.sources(port)[0], input(slot.component, type, port, dy));
}

export function feedMany(slot: Slot, type: Connector['type'], portOf = (n: number): string => `u[${n}]`): number {
  const sources = slot.sources('u');
  const count = Math.max(1, sources.length);
  for (let index = 0; index < count; index++)
    feed(
      slot,
      sources[index],
      input(slot.component, type, portOf(index + 1), Math.round(7 - (14 * (index + 0.5)) / count)),
    );
  return count;
}

export function reals(values: Record<string, number>): string[] {
  return Object.entries(values).map(([key, value]) => `${key} = ${realLiteral(value)}`);
}
