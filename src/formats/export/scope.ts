import type { Model, ModelBlock, Output } from '../../engine/model/model';
import type { ExportNote } from './exportFormats';

export function outputsOf(model: Model, blocks: readonly ModelBlock[]): Output[] {
  const ids = new Set(blocks.map(({ id }) => id));
  return [...model.outputs.values()].filter(({ block }) => ids.has(block));
}

/** For exports that keep the wiring: the chosen blocks and all that feed them, with a note on each one added. */
export function withSources(
  model: Model,
  chosen: readonly ModelBlock[],
): { blocks: ModelBlock[]; notes: ExportNote[] } {
  const ids = new Set(chosen.map(({ id }) => id));
  const place = new Map(model.order.map((id, index) => [id, index]));
  const notes: ExportNote[] = [];
  for (const { from, to } of model.wires.toSorted((a, b) => place.get(b.to.block)! - place.get(a.to.block)!)) {
    if (!ids.has(to.block) || ids.has(from.block)) continue;
    ids.add(from.block);
    notes.push({ block: from.block, message: `Included because it feeds ${to.block}.` });
  }
  return { blocks: model.blocks.filter(({ id }) => ids.has(id)), notes };
}
