import type { Model, Output } from '../../../engine/model/model';
import { labelWithUnit, outputLabel, portLabel } from '../../../engine/model/outputLabel';
import { countWindows, listWindows } from '../../../engine/signals/onOff';
import type { OnOff } from '../../../engine/signals/types';
import { valueAt } from '../../../engine/signals/value';
import { refuse } from '../../../engine/support/errors';
import { LIMITS, refuseTooManyInAll } from '../../../engine/support/limits';
import { SECOND, type Instant } from '../../../engine/time/units';
import { DEFAULT_SERIES_STEP, type Export, type ExportNote, type ExportScope } from '../../export/exportFormats';
import { emptyWindowNotes } from '../../export/emptyWindows';
import { mergeInTime } from '../../export/streams';
import { textCell } from '../../text/spreadsheetText';
import { utcText } from '../../text/utcText';

const TIME_COLUMNS = ['utc', 'local', 't'];

function isOnOff(output: Output): output is Output & { signal: OnOff } {
  return output.signal.kind === 'onOff';
}

/** A row for each window, in order of their starts. */
export function exportWindows(model: Model, { blocks, outputs: chosen, range: { from, to } }: ExportScope): Export {
  const { system } = model;
  const outputs = chosen.filter(isOnOff);
  refuseTooManyInAll(outputs, ({ signal }, room) => countWindows(signal, from, to, room));

  function* windowsOf(output: (typeof outputs)[number]): Generator<{ at: Instant; end: Instant; who: string }> {
    const { key, block, signal } = output;
    const name = portLabel(model, output) ? outputLabel(model, output) : model.blockById.get(block)!.label;
    const who = `${textCell(key)},${textCell(name)}`;
    const ends = listWindows(signal, from, to);
    for (let i = 0; i < ends.length; i += 2) yield { at: ends[i], end: ends[i + 1], who };
  }

  function* rows(): Generator<string> {
    yield 'block,name,start,end,start_utc,end_utc,t0,t1,duration\n';
    for (const { at, end, who } of mergeInTime(outputs.map(windowsOf))) {
      const texts = `${system.clock.iso(at)},${system.clock.iso(end)},${utcText(system.clock, at)},${utcText(system.clock, end)}`;
      yield `${who},${texts},${system.toSeconds(at)},${system.toSeconds(end)},${(end - at) / SECOND}\n`;
    }
  }

  const notes = blocks.flatMap(({ id, outputs: { y }, schedule }): ExportNote[] =>
    y?.kind === 'event' || schedule?.isBare
      ? [{ block: id, message: 'It has triggers but no windows, so it has no rows.' }]
      : [],
  );
  return { text: rows(), notes: [...notes, ...emptyWindowNotes(blocks, { from, to }, 'has no row')] };
}

/** A block whose id is also a time column's name goes by its port's full name, as in a wire. */
function columnName({ key, port }: Output): string {
  return textCell(TIME_COLUMNS.includes(key) ? `${key}.${port}` : key);
}

/** Names need not be unique, so one that is not is followed by its output's key. */
function namedColumns(model: Model, outputs: readonly Output[]): string[] {
  const names = outputs.map((output) => labelWithUnit(model, output));
  const uses = new Map(TIME_COLUMNS.map((name) => [name, 1]));
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, index) => textCell(uses.get(name)! > 1 ? `${name} [${outputs[index].key}]` : name));
}

/** A row for each step, and a column for each output. */
export function exportSeries(
  model: Model,
  { outputs, range, headers, step = DEFAULT_SERIES_STEP }: ExportScope,
): Export {
  const { system } = model;
  const count = Math.ceil((range.to - range.from) / step);
  if (count > LIMITS.rows)
    refuse(
      '',
      'The series would pass the limit of 5 million rows in one export. Choose a longer step or a shorter range.',
    );

  function* rows(): Generator<string> {
    yield `${[...TIME_COLUMNS, ...(headers === 'names' ? namedColumns(model, outputs) : outputs.map(columnName))].join(',')}\n`;
    for (let index = 0; index < count; index++) {
      const at = range.from + index * step;
      let row = `${utcText(system.clock, at)},${system.clock.iso(at)},${system.toSeconds(at)}`;
      for (const { signal } of outputs) row += `,${Number(valueAt(signal, at))}`;
      yield `${row}\n`;
    }
  }

  const message = 'An event has no length, so its column is 1 only where a sample falls exactly on one.';
  const notes = outputs.filter(({ signal }) => signal.kind === 'event').map(({ block }) => ({ block, message }));
  return { text: rows(), notes };
}
