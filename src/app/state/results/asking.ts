// Where a question is answered: in the page if that fits a frame, else by a worker.
import type { Design } from '../../../engine/design/types';
import { answer, type QueryName, type QueryResult, type Question } from '../../../engine/queries/queries';
import { ifQuick } from '../../../engine/signals/work';
import { modelOf } from './model';

/** A few milliseconds. */
const FRAME_STEPS = 60_000;

/** For the queries of a render in which several have already proved too long. */
const LATE_STEPS = 10_000;
const MOST_FAILURES = 2;

let failures = 0;

/** Undefined if the answer takes long. */
export function askInFrame<N extends QueryName>(design: Design, question: Question<N>): QueryResult<N> | undefined {
  try {
    const steps = failures < MOST_FAILURES || question.name === 'laneEstimate' ? FRAME_STEPS : LATE_STEPS;
    const result = ifQuick(steps, () => answer(modelOf(design), question));
    if (result === undefined && failures++ === 0) setTimeout(() => (failures = 0));
    return result;
  } catch {
    // A failure is left to the worker, whose error the view can show.
    return undefined;
  }
}
