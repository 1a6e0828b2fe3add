import type { Design } from '../../../engine/design/types';
import type { Model } from '../../../engine/model/model';
import { refuse } from '../../../engine/support/errors';
import { isTooLargeToOpen, TOO_LARGE_TO_OPEN, writeDesignFile } from '../../design/designFile';
import type { Export, ExportScope } from '../../export/exportFormats';
import { withSources } from '../../export/scope';

function fileThatOpens(design: Design): string {
  const text = writeDesignFile(design);
  return isTooLargeToOpen(text) ? refuse('', TOO_LARGE_TO_OPEN) : text;
}

export function exportJson(model: Model, scope: ExportScope): Export {
  const { design } = model;
  const { blocks, notes } = withSources(model, scope.blocks);
  if (blocks.length === model.blocks.length) return { text: [fileThatOpens(design)], notes };
  const ids = new Set(blocks.map(({ id }) => id));
  const connections = model.wires.filter(({ to }) => ids.has(to.block)).map(({ index }) => design.connections![index]);
  return { text: [fileThatOpens({ ...design, blocks: blocks.map(({ raw }) => raw), connections })], notes };
}
