// A question is answered in the page if that fits a frame, else by the quick worker, which gives up on long work. That
// goes to the patient worker, which reports progress and can be stopped. So a long answer never holds up a shorter one.
import { proxy } from 'comlink';
import type { Design } from '../../../engine/design/types';
import { answer, type QueryName, type QueryResult, type Question } from '../../../engine/queries/queries';
import { ifQuick } from '../../../engine/signals/work';
import { BUDGET } from '../../../engine/support/budgets';
import { modelOf } from './model';
import { QueryWorker } from './queryWorker';
import { nextCancel, useSlowWork } from './slowWork';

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

const [quick, patient] = [new QueryWorker(), new QueryWorker()];

async function askPatiently(design: Design, question: Question, wanted: AbortSignal): Promise<unknown> {
  const signal = AbortSignal.any([wanted, nextCancel()]);
  const onProgress = proxy((fraction: number) => useSlowWork.setState({ fraction }));
  useSlowWork.setState(({ left }) => ({ left: left + 1 }));
  try {
    return await patient.ask(design, (api) => api.patiently(question, onProgress), signal, true);
  } finally {
    useSlowWork.setState(({ left, done }) => ({ left: left - 1, done: left > 1 ? done + 1 : 0, fraction: 0 }));
  }
}

export async function askWorkers<N extends QueryName>(
  design: Design,
  question: Question<N>,
  signal = new AbortController().signal,
): Promise<QueryResult<N>> {
  const result = await quick.ask(design, (api) => api.quickly(question), signal);
  return (result === undefined ? await askPatiently(design, question, signal) : result) as QueryResult<N>;
}
