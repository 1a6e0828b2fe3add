// Where a question is answered: in the page if that fits a frame, else by a worker.
import type { Design } from '../../../engine/design/types';
import { answer, type QueryName, type QueryResult, type Question } from '../../../engine/queries/queries';
import { ifQuick } from '../../../engine/signals/work';
import { BUDGET } from '../../../engine/support/budgets';
import { modelOf } from './model';


const MOST_FAILURES = 2;

let failures = 0;

/** Undefined if the answer takes long. */
export function askInFrame<N extends QueryName>(design: Design, question: Question<N>): QueryResult<N> | undefined {
  try {
    const steps = failures < MOST_FAILURES || question.name === 'laneEstimate' ? BUDGET.frame : BUDGET.lateInFrame;
    const result = ifQuick(steps, () => answer(modelOf(design), question));
    if (result === undefined && failures++ === 0) setTimeout(() => (failures = 0));
    return result;
  } catch {
    // A failure is left to the worker, whose error the view can show.
    return undefined;
  }
}
