import type { Model } from '../../../engine/model/model';
import { outputUnit, portLabel } from '../../../engine/model/outputLabel';
import { portInWords } from '../../../engine/model/portWords';
import { refuse } from '../../../engine/support/errors';
import { durationInWords } from '../../../engine/words/time';
import type { Export, ExportNote, ExportScope } from '../../export/exportFormats';
import { tableRows } from './tableRows';

const TABLE_NAME = 'signals';

/** A text file for Modelica's CombiTimeTable. Names are quoted as in JSON, so that they stay inside their comments. */
export function exportTable(model: Model, { outputs, range, step }: ExportScope): Export {
  const { system, design } = model;
  if (outputs.length === 0) refuse('', 'A table needs at least one block.');
  const table = tableRows(
    outputs.map(({ signal }) => signal),
    system,
    { ...range, step },
  );
  // It gives 0 before its `startTime`, and by default shifts its times by as much.
  const start = system.toSeconds(range.from);
  const timing = start < 0 ? `, startTime = ${start}, shiftTime = 0` : '';

  function* lines(): Generator<string> {
    yield '#1\n';
    if (design.name) yield `# ${JSON.stringify(design.name)}\n`;
    yield `# For CombiTimeTable(tableOnFile = true, tableName = "${TABLE_NAME}", columns = 2:${outputs.length + 1}${timing})\n`;
    yield `# Column 1: seconds since ${system.clock.iso(system.span.from)}\n`;
    for (const [index, output] of outputs.entries()) {
      const label = portInWords(model, output);
      const isNamed = model.blockById.get(output.block)!.label !== output.block || portLabel(model, output);
      const unit = outputUnit(model, output);
      const name = (isNamed ? ` ${JSON.stringify(label)}` : '') + (unit ? `, in ${JSON.stringify(unit)}` : '');
      yield `# Column ${index + 2}: ${output.key}${name}${output.signal.kind === 'event' ? ', events so far' : ''}\n`;
    }
    yield `double ${TABLE_NAME}(${table.count},${outputs.length + 1})\n`;
    for (const row of table.rows()) yield `${row.join(' ')}\n`;
  }

  const how = step ? `every ${durationInWords(step)}` : 'to within about 0.1 % of their swing';
  const notes = outputs.flatMap(({ block, signal }): ExportNote[] => {
    if (signal.kind === 'event')
      return [{ block, message: 'An event has no length, so its column counts the events.' }];
    return table.curved.has(signal) ? [{ block, message: `Its curves are sampled ${how}; its steps are exact.` }] : [];
  });
  return { text: lines(), notes };
}
