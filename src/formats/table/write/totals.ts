import type { Model, Output } from '../../../engine/model/model';
import { outputLabel, outputUnit } from '../../../engine/model/outputLabel';
import { DEFAULT_PERIOD, periodsOf, type Period } from '../../../engine/time/periods';
import { figuresOf, type Figures } from '../../../engine/queries/totals/totals';
import { refuseTooManyInAll } from '../../../engine/support/limits';
import type { Export, ExportScope } from '../../export/exportFormats';
import { textCell } from '../../text/spreadsheetText';
import { numberCell } from './numberCell';

/** A row for each period and output. The page has the figures already, so they come from the caller. */
export function* totalsLines(
  model: Model,
  outputs: readonly Output[],
  periods: Iterable<Period>,
  figuresAt: (column: number, period: Period, row: number) => Figures,
): Generator<string> {
  const words = outputs.map((output) =>
    [outputLabel(model, output), outputUnit(model, output) ?? ''].map((text) => textCell(text)),
  );
  yield 'period,output,hours,integral,min,max,name,unit\n';
  let row = 0;
  for (const period of periods) {
    for (const [column, { key }] of outputs.entries()) {
      const { hours, integral, min, max } = figuresAt(column, period, row);
      yield `${[period.label, textCell(key), ...[hours, integral, min, max].map(numberCell), ...words[column]].join(',')}\n`;
    }
    row++;
  }
}

export function exportTotals(model: Model, { outputs, range, by = DEFAULT_PERIOD }: ExportScope): Export {
  const { clock } = model.system;
  refuseTooManyInAll(periodsOf(clock, by, range), () => outputs.length);
  const text = totalsLines(model, outputs, periodsOf(clock, by, range), (column, period) =>
    figuresOf(outputs[column].signal, period),
  );
  const message = 'An event has no length, so its hours are 0.';
  const notes = outputs.filter(({ signal }) => signal.kind === 'event').map(({ block }) => ({ block, message }));
  return { text, notes };
}
