import type { Model, ModelBlock } from '../../engine/model/model';
import type { ExportNote, ExportRequest, ExportScope } from './exportFormats';

/** The blocks and outputs that a request names, in the design's order. */
export function scopeOf(model: Model, request: ExportRequest): ExportScope {
  const named = request.blocks && new Set(request.blocks);
  const outputs = [...model.outputs.values()].filter(
    ({ block, port }) => !named || named.has(block) || named.has(`${block}.${port}`),
  );
  const owners = new Set(outputs.map(({ block }) => block));
  return { ...request, outputs, blocks: model.blocks.filter(({ id }) => !named || named.has(id) || owners.has(id)) };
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
