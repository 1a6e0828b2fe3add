import type { Ports } from '../../../engine/blocks/define';
import type { Model, Port } from '../../../engine/model/model';
import type { Side } from '../../../engine/layout/geometry';

export type PortKind = 'onOff' | 'number' | 'event' | 'reset';

export const KIND_WORDS: Record<PortKind, string> = {
  onOff: 'on/off',
  number: 'number',
  event: 'events',
  reset: 'on/off or events',
};

export function kindOfPort(ports: Ports, side: Side, port: string): PortKind {
  return side === 'inputs' ? ports.inputs[port].kind : ports.outputs[port];
}

/** Whether a number meets a number input. An on/off output fits there too, as 0 or 1, but is less often meant. */
export function isNumberWire({ blockById }: Model, from: Port, to: Port): boolean {
  const gives = kindOfPort(blockById.get(from.block)!.ports, 'outputs', from.port);
  return gives === 'number' && kindOfPort(blockById.get(to.block)!.ports, 'inputs', to.port) === 'number';
}
