import type { Model } from '../engine/model/model';
import { refuse } from '../engine/support/errors';
import { exportEnergyPlus } from './energyplus/scheduleFile';
import type { Export, ExportRequest, ExportScope, FormatName } from './export/exportFormats';
import { scopeOf } from './export/scope';
import { exportCalendar } from './icalendar/write/calendar';
import { exportModelica } from './modelica/model';
import { exportScale } from './scale/write';
import { exportSeries, exportWindows } from './table/write/csv';
import { exportJson } from './table/write/json';
import { exportTable } from './table/write/table';
import { exportTotals } from './table/write/totals';

const EXPORTERS: Record<FormatName, (model: Model, scope: ExportScope) => Export> = {
  json: exportJson,
  csv: exportWindows,
  series: exportSeries,
  ics: exportCalendar,
  modelica: exportModelica,
  table: exportTable,
  totals: exportTotals,
  energyplus: exportEnergyPlus,
  scale: exportScale,
};

/** Throws a `DesignError` for a request past a limit. */
export function exportDesign(format: FormatName, model: Model, request: ExportRequest): Export {
  if (request.range.to <= request.range.from) refuse('', 'The range is empty: its end must be after its start.');
  const scope = scopeOf(model, request);
  const result = EXPORTERS[format](model, scope);
  if (format === 'json') return result;
  const faulty = scope.blocks.filter(({ problems }) => problems.length > 0);
  const message = 'It needs repair, so it is off in this export.';
  return { ...result, notes: [...faulty.map(({ id }) => ({ block: id, message })), ...result.notes] };
}
