import type { Model } from '../engine/design/model';
import type { Export, ExportRequest, ExportScope, FormatName } from './exportFormats';
import { refuse } from './refuse';

type Exporter = (model: Model, scope: ExportScope) => Export;

const EXPORTERS: Record<FormatName, () => Promise<Exporter>> = {
  json: async () => (await import('./json')).exportJson,
  csv: async () => (await import('./csv')).exportWindows,
  series: async () => (await import('./csv')).exportSeries,
  ics: async () => (await import('./ics/calendar')).exportCalendar,
  modelica: async () => (await import('./modelica/model')).exportModelica,
  table: async () => (await import('./table')).exportTable,
};

/** Throws a `DesignError` for a request past a limit. */
export async function exportDesign(format: FormatName, model: Model, request: ExportRequest): Promise<Export> {
  if (request.range.to <= request.range.from) refuse('', 'The range is empty: its end must be after its start.');
  const chosen = request.blocks && new Set(request.blocks);
  const blocks = model.blocks.filter(({ id }) => chosen?.has(id) ?? true);
  const result = (await EXPORTERS[format]())(model, { ...request, blocks });
  if (format === 'json') return result;
  const faulty = blocks.filter(({ problems }) => problems.length > 0);
  const message = 'It needs repair, so it is off in this export.';
  return { ...result, notes: [...faulty.map(({ id }) => ({ block: id, message })), ...result.notes] };
}
