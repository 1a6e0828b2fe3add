import type { Model, Port } from './model';
import { DEFAULT_OUTPUT } from './wires';

/** The block's name, with the port unless it is the default one. */
export function outputLabel({ blockById }: Model, { block, port }: Port): string {
  const { label } = blockById.get(block)!;
  return port === DEFAULT_OUTPUT ? label : `${label} · ${port}`;
}
