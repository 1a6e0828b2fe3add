import type { Model } from '../../engine/model/model';
import { outputLabel, outputUnit } from '../../engine/model/outputLabel';
import { DEFAULT_PERIOD, periodsOf } from '../../engine/queries/totals/periods';
import { figuresOf } from '../../engine/queries/totals/totals';
import { refuseTooManyInAll } from '../../engine/support/limits';
import type { Export, ExportScope } from '../export/exportFormats';
import { textCell } from '../text/spreadsheetText';

/** Enough for every digit that is right, without those that rounding adds. */
const DIGITS = 13;

function numberCell(value: number | undefined): string {
  return value === undefined ? '' : String(Number(value.toPrecision(DIGITS)));
}

/** A row for each period and output. */
export function exportTotals(model: Model, { outputs, range, by = DEFAULT_PERIOD }: ExportScope): Export {
  const { clock } = model.system;
  refuseTooManyInAll(periodsOf(clock, by, range), () => outputs.length);
  const words = outputs.map((output) =>
    [outputLabel(model, output), outputUnit(model, output) ?? ''].map((text) => textCell(text)),
  );

  function* rows(): Generator<string> {
    yield 'period,output,hours,integral,min,max,name,unit\n';
    for (const period of periodsOf(clock, by, range)) {
      for (const [index, { key, signal }] of outputs.entries()) {
        const { hours, integral, min, max } = figuresOf(signal, period);
        yield `${[period.label, textCell(key), ...[hours, integral, min, max].map(numberCell), ...words[index]].join(',')}\n`;
      }
    }
  }

  const message = 'An event has no length, so its hours are 0.';
  const notes = outputs.filter(({ signal }) => signal.kind === 'event').map(({ block }) => ({ block, message }));
  return { text: rows(), notes };
}
