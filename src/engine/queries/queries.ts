import type { Model } from '../model/model';
import { changeEffects } from './changes/changeEffects';
import { cronLines } from './changes/cronLines';
import { schedulerRuns } from './changes/schedulerRuns';
import { EVERYDAY_QUERIES } from './everydayQueries';
import { listing } from './table/listing';
import { totals } from './totals/totals';
import { triggersAround } from './triggersAround';
import { comparison } from './whatIf/comparison';
import { yearPicture } from './year/yearPicture';

/**
 * All that a view draws. A query takes the model and one input, and gives plain data, never undefined.
 * One whose input names a `block` or an `output` may read only that block, what feeds it, and the system.
 */
export const QUERIES = {
  ...EVERYDAY_QUERIES,
  triggersAround,
  listing,
  totals,
  yearPicture,
  changeEffects,
  schedulerRuns,
  cronLines,
  comparison,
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
