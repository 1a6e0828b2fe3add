import { isAlarm } from '../../../engine/blocks/registry';
import type { Model, Output } from '../../../engine/model/model';
import { outputTitle, outputUnit, portTitle } from '../../../engine/model/outputLabel';
import { shownOutputs } from '../../../engine/model/shownOutputs';
import { isLevel } from '../../../engine/queries/totals/evidentUnits';
import { overall, type Figures, type Totals } from '../../../engine/queries/totals/totals';
import { integralUnit } from '../../../engine/queries/totals/totalWords';
import { lengthOf } from '../../../engine/time/range';
import { HOUR, type Micros, type Range } from '../../../engine/time/units';
import { crewsOf } from '../../../formats/export/crews';
import { blockColor } from '../../ui';

/** What is shown of a number. An on/off output always shows its hours. */
export const MEASURES = {
  total: { label: 'Total', of: ({ integral }) => integral! },
  mean: { label: 'Mean', of: ({ integral }, length) => integral! / (length / HOUR) },
  min: { label: 'Lowest', of: ({ min }) => min! },
  max: { label: 'Highest', of: ({ max }) => max! },
} satisfies Record<string, { label: string; of: (figures: Figures, length: Micros) => number }>;

export type Measure = keyof typeof MEASURES;

export interface Column {
  output: Output;
  label: string;
  /** The crews of a design's only rota go without its name. */
  shortLabel: string;
  color: string;
  /** Follows a figure: "h", "kWh". */
  unit: string;
  /** Says what the figures are: "hours on", "mean, kW". */
  heading: string;
  values: number[];
  overSpan: number;
  /** The rows whose figure a clock change alters. */
  changedRows: readonly number[];
}

export function measureFor(model: Model, output: Output): Measure {
  return isLevel(outputUnit(model, output)) ? 'mean' : 'total';
}

function wordsFor(model: Model, output: Output, measure: Measure): Pick<Column, 'unit' | 'heading'> {
  if (isAlarm(model.blockById.get(output.block)!)) return { unit: 'h', heading: 'hours failing' };
  if (output.signal.kind !== 'number') return { unit: 'h', heading: 'hours on' };
  const unit = outputUnit(model, output);
  if (measure === 'total') return { unit: unit ? integralUnit(unit) : '', heading: integralUnit(unit) };
  return { unit: unit ?? '', heading: MEASURES[measure].label.toLowerCase() + (unit ? `, ${unit}` : '') };
}

/**
 * The totals may be the last ones while the next are on their way, so an output may be gone.
 * Until a measure is chosen, each has the one that suits its unit.
 */
export function columnsOf(model: Model, { periods, outputs }: Totals, chosen?: Measure): Column[] {
  if (periods.length === 0) return [];
  const span = { from: periods[0].from, to: periods.at(-1)!.to };
  const rotas = new Set(crewsOf(model).map(({ block }) => block));
  const shown = new Map(shownOutputs(model).map((output) => [output.key, output]));
  return outputs.flatMap(({ output: key, figures, changedRows }) => {
    const output = shown.get(key);
    if (!output) return [];
    const measure = chosen ?? measureFor(model, output);
    const valueOf = (each: Figures, parts: readonly Range[]): number =>
      each.hours ??
      MEASURES[measure].of(
        each,
        parts.reduce((sum, part) => sum + lengthOf(part), 0),
      );
    const label = outputTitle(model, output);
    const { ports, raw } = model.blockById.get(output.block)!;
    return {
      output,
      label,
      shortLabel: (rotas.size === 1 && rotas.has(output.block) && portTitle(ports, 'outputs', output.port)) || label,
      color: blockColor(raw),
      ...wordsFor(model, output, measure),
      values: figures.map((each, row) => valueOf(each, periods[row].parts)),
      overSpan: valueOf(overall(figures), [span]),
      changedRows,
    };
  });
}
