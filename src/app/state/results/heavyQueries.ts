// What the page cannot answer within a frame goes to the quick worker, which gives up on long work. That goes to the
// patient worker, which reports progress and can be stopped. So one long answer never holds up the shorter ones.
import { proxy } from 'comlink';
import type { Design } from '../../../engine/design/types';
import type { QueryName, QueryResult, Question } from '../../../engine/queries/queries';
import { QueryWorker } from './queryWorker';
import { nextCancel, useSlowWork } from './slowWork';

const [quick, patient] = [new QueryWorker(), new QueryWorker()];

async function askPatiently(design: Design, question: Question, wanted: AbortSignal): Promise<unknown> {
  const signal = AbortSignal.any([wanted, nextCancel()]);
  const stop = (): void => patient.stop(signal.reason);
  const onProgress = proxy((fraction: number) => useSlowWork.setState({ fraction }));
  useSlowWork.setState(({ left }) => ({ left: left + 1 }));
  try {
    return await patient.ask(
      design,
      (api) => {
        signal.throwIfAborted();
        signal.addEventListener('abort', stop);
        return api.patiently(question, onProgress);
      },
      signal,
    );
  } finally {
    signal.removeEventListener('abort', stop);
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
