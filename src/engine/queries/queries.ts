import { firstBreaches, type Breach } from '../checks/rules';
import type { Finding } from '../design/finding';
import { blockFindings, findingsOf } from '../model/findings';
import type { Model } from '../model/model';
import { valueAt } from '../signals/value';
import type { Instant, Range } from '../time/units';
import type { Wording } from '../words/time';
import { changeEffects } from './changes/changeEffects';
import { cronLines } from './changes/cronLines';
import { hoursElsewhere } from './changes/hoursElsewhere';
import { schedulerRuns } from './changes/schedulerRuns';
import { changeMarks } from './compare/changeMarks';
import { comparison } from './compare/comparison';
import { lane, laneEstimate } from './lane/laneQuery';
import { listing } from './table/listing';
import { totals } from './totals/totals';
import { nextTrigger, nextTriggers, triggersAround } from './triggers';
import { yearPicture } from './year/yearPicture';

/**
 * All that a view draws. A query takes the model and one input, and gives plain data, never undefined.
 * One whose input names a `block` or an `output` may read only that block, what feeds it, and the system.
 */
export const QUERIES = {
  lane,
  laneEstimate,
  nextTrigger,
  nextTriggers,
  triggersAround,
  listing,
  totals,
  yearPicture,
  changeEffects,
  hoursElsewhere,
  schedulerRuns,
  cronLines,
  comparison,
  changeMarks,
  findings: (model: Model, wording: Wording) => findingsOf(model, model.system.span, wording),
  blockFindings({ blockById, system }: Model, input: Wording & { block: string; range?: Range }): readonly Finding[] {
    const block = blockById.get(input.block);
    return block ? blockFindings(block, input.range ?? system.span, input) : [];
  },
  /** The first so many times in the span that one rule of a check is broken. */
  breaches({ blockById, system }: Model, input: Wording & { block: string; rule: number; most: number }): Breach[] {
    const rule = blockById.get(input.block)?.rules?.[input.rule];
    return rule ? firstBreaches([rule], system.span, input, input.most) : [];
  },
  /** A block's outputs by port. */
  values(model: Model, { block, at }: { block: string; at: Instant }): Record<string, number | boolean> {
    const outputs = Object.entries(model.blockById.get(block)?.outputs ?? {});
    return Object.fromEntries(outputs.map(([port, signal]) => [port, valueAt(signal, at)]));
  },
};

export type QueryName = keyof typeof QUERIES;
export type QueryInput<N extends QueryName> = Parameters<(typeof QUERIES)[N]>[1];
export type QueryResult<N extends QueryName> = ReturnType<(typeof QUERIES)[N]>;

export interface Question<N extends QueryName = QueryName> {
  name: N;
  input: QueryInput<N>;
}

export function answer<N extends QueryName>(model: Model, { name, input }: Question<N>): QueryResult<N> {
  // The compiler cannot see that a name and its input go together.
  return QUERIES[name](model, input as never) as QueryResult<N>;
}
