import type { Model, Output } from '../../engine/design/model';

/** The block's name, with the port unless it is the default one. */
export function outputLabel({ blockById }: Model, { key, block, port }: Output): string {
  const { label } = blockById.get(block)!;
  return key === block ? label : `${label} · ${port}`;
}
