import type { Model } from '../../engine/model/model';
import { writeDesignFile } from '../design/designFile';
import type { Export, ExportScope } from '../export/exportFormats';
import { withSources } from '../export/scope';

export function exportJson(model: Model, scope: ExportScope): Export {
  const { design } = model;
  const { blocks, notes } = withSources(model, scope.blocks);
  if (blocks.length === model.blocks.length) return { text: [writeDesignFile(design)], notes };
  const ids = new Set(blocks.map(({ id }) => id));
  const connections = model.wires.filter(({ to }) => ids.has(to.block)).map(({ index }) => design.connections![index]);
  return { text: [writeDesignFile({ ...design, blocks: blocks.map(({ raw }) => raw), connections })], notes };
}
