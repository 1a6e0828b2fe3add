import type { Model, Output } from '../../model/model';
import { extremesOf } from '../../signals/extremes';
import { integralOf } from '../../signals/numbers';
import { timeOn } from '../../signals/onOff';
import type { Signal } from '../../signals/types';
import { inShares, spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { LIMITS } from '../../support/limits';
import type { Clock } from '../../time/clock';
import { HOUR, justAfter, SECOND, type Range } from '../../time/units';
import { feelsChange } from './feelsChange';
import { periodsOf, type Period, type PeriodName } from '../../time/periods';

export interface TotalsRequest extends Range {
  by: PeriodName;
  /** A key of `model.outputs`; all of them if it is left out. */
  output?: string;
  /** Some keys, to be shown before all the others. The limit counts all. */
  outputs?: readonly string[];
  /** Whose days and months are meant; the system's if it is left out. */
  zone?: string;
}

/** An on/off output has `hours`. A number has the others; its integral is value times hours. */
export interface Figures {
  hours?: number;
  integral?: number;
  min?: number;
  max?: number;
}

export interface Totals {
  by: PeriodName;
  periods: Period[];
  /** For each output, the figures of each period, and the periods in which a clock change alters them. */
  outputs: { output: string; figures: Figures[]; changedRows: number[] }[];
  /** Set, with nothing listed, if there would be more rows than the page can hold. */
  isPastLimit: boolean;
}

/** A ramp that ends at 0 gets there only to within rounding. */
const ROUNDING = 1e-13;

/** Events have no length, so they are on for no time. */
function figuresIn(signal: Signal, { from, to }: Range): Figures {
  if (signal.kind !== 'number') return { hours: signal.kind === 'onOff' ? timeOn(signal, from, to) / HOUR : 0 };
  const { low, high } = extremesOf(signal, from, to);
  const noise = ROUNDING * Math.max(Math.abs(low), Math.abs(high));
  const clean = (value: number, least: number): number => (Math.abs(value) <= least ? 0 : value);
  const integral = clean(integralOf(signal, from, to) / (HOUR / SECOND), (noise * (to - from)) / HOUR);
  return { integral, min: clean(low, noise), max: clean(high, noise) };
}

/** The figures of several periods of one output, taken together. */
export function overall(figures: readonly Figures[]): Figures {
  return figures.reduce((sum, each) =>
    each.hours === undefined
      ? {
          integral: sum.integral! + each.integral!,
          min: Math.min(sum.min!, each.min!),
          max: Math.max(sum.max!, each.max!),
        }
      : { hours: sum.hours! + each.hours },
  );
}

export function figuresOf(signal: Signal, { parts }: Pick<Period, 'parts'>): Figures {
  return overall(parts.map((part) => figuresIn(signal, part)));
}

/** The rows that a clock change makes shorter or longer in a way that the output feels. */
function changedRows(model: Model, output: Output, clock: Clock, periods: readonly Period[]): number[] {
  return periods.flatMap(({ gained, from, parts }, row) => {
    const changes = gained === 0 ? [] : clock.changes(from, justAfter(parts.at(-1)!.to));
    return changes.some((change) => feelsChange(model, output, { clock, change })) ? row : [];
  });
}

/** Each output summed up over the days, weeks, months or years of a wall clock. */
export function totals(model: Model, request: TotalsRequest): Totals {
  const keys = request.output === undefined ? request.outputs : [request.output];
  const chosen = [...model.outputs.values()].filter(({ key }) => keys?.includes(key) ?? true);
  const clock = model.system.clockFor(request.zone);
  const columnCount = request.output === undefined ? model.outputs.size : 1;
  const periods: Period[] = [];
  for (const period of periodsOf(clock, request.by, request)) {
    spend(COST.totalledPeriod);
    if (periods.push(period) * Math.max(1, columnCount) > LIMITS.totalsInPage)
      return { by: request.by, periods: [], outputs: [], isPastLimit: true };
  }
  const outputs = chosen.map((output) => ({
    output: output.key,
    figures: [] as Figures[],
    changedRows: changedRows(model, output, clock, periods),
  }));
  inShares(chosen.length, (index) =>
    inShares(periods.length, (row) => {
      spend(COST.totalledPeriod);
      outputs[index].figures.push(figuresOf(chosen[index].signal, periods[row]));
    }),
  );
  return { by: request.by, periods, outputs, isPastLimit: false };
}
