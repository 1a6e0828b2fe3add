// Where a question is answered: in the page if that fits a frame, else by a worker.
import type { Design } from '../../../engine/design/types';
import { EVERYDAY_QUERIES } from '../../../engine/queries/everydayQueries';
import type { QUERIES, QueryName, QueryResult, Question } from '../../../engine/queries/queries';
import { ifQuick } from '../../../engine/signals/work';
import { modelOf } from './model';

/** A few milliseconds. */
const FRAME_STEPS = 60_000;

/** For the queries of a render in which several have already proved too long. */
const LATE_STEPS = 10_000;
const MOST_FAILURES = 2;

let failures = 0;

let loaded: Partial<typeof QUERIES> = EVERYDAY_QUERIES;

export interface Asking<Result> {
  /** Undefined if the answer takes long, or its code is still to load. It is tried once, however often this is called. */
  inFrame(): Result | undefined;
  inTime(signal: AbortSignal): Promise<Result>;
}

export function asking<N extends QueryName>(design: Design, question: Question<N>): Asking<QueryResult<N>> {
  let isTried = false;

  function inFrame(): QueryResult<N> | undefined {
    const query = loaded[question.name];
    if (isTried || !query) return undefined;
    isTried = true;
    try {
      const steps = failures < MOST_FAILURES || question.name === 'laneEstimate' ? FRAME_STEPS : LATE_STEPS;
      // The compiler cannot see that a name and its input go together.
      const result = ifQuick(steps, () => query(modelOf(design), question.input as never) as QueryResult<N>);
      if (result === undefined && failures++ === 0) setTimeout(() => (failures = 0));
      return result;
    } catch {
      // A failure is left to the worker, whose error the view can show.
      return undefined;
    }
  }

  async function inTime(signal: AbortSignal): Promise<QueryResult<N>> {
    const [all, { askWorkers }] = await Promise.all([
      import('../../../engine/queries/queries'),
      import('./heavyQueries'),
    ]);
    loaded = all.QUERIES;
    const result = inFrame();
    return result === undefined ? askWorkers(design, question, signal) : result;
  }

  return { inFrame, inTime };
}
