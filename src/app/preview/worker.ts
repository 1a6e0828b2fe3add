import { expose } from 'comlink';
import { compile } from '../../engine/design/compile';
import type { Model } from '../../engine/design/model';
import { ifQuick, withProgress } from '../../engine/signals/work';
import { applyPatch, type DesignPatch } from './designPatch';
import { TASKS, type TaskName } from './tasks';
import viewTasksUrl from './viewTasks?entry-url';

export interface Request {
  task: TaskName;
  input: unknown;
}

export type Answer = { result: unknown } | { error: string } | { isTooLong: true };

/** Some tens of milliseconds. */
const QUICK_STEPS = 400_000;
/** A batch ends after this long, so that more urgent requests can go ahead of the rest. */
const BATCH_MS = 8;
const PROGRESS_MS = 100;

let model: Model | undefined;
const tasks: Partial<Record<TaskName, (model: Model, input: never) => unknown>> = { ...TASKS };

function answer(run: () => unknown): Answer {
  try {
    const result = run();
    return result === undefined ? { isTooLong: true } : { result };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

function perform({ task, input }: Request): unknown {
  return tasks[task]!(model!, input as never) ?? null;
}

async function prepare(patch: DesignPatch | undefined, requests: Request[]): Promise<void> {
  // By URL, because Vite's preloading for an ordinary `import()` needs a document.
  if (requests.some(({ task }) => !tasks[task])) Object.assign(tasks, await import(/* @vite-ignore */ viewTasksUrl));
  if (patch) model = compile(applyPatch(patch, model?.design), model);
}

const api = {
  /** Answers the first few requests, giving up on any that would take long. */
  async quickly(patch: DesignPatch | undefined, requests: Request[]): Promise<Answer[]> {
    await prepare(patch, requests);
    const deadline = performance.now() + BATCH_MS;
    const answers: Answer[] = [];
    for (const request of requests) {
      answers.push(answer(() => ifQuick(QUICK_STEPS, () => perform(request))));
      // Estimates are all short, and nothing is more urgent.
      if (performance.now() > deadline && request.task !== 'laneEstimate') break;
    }
    return answers;
  },

  async patiently(
    patch: DesignPatch | undefined,
    request: Request,
    onProgress: (fraction: number) => void,
  ): Promise<Answer> {
    await prepare(patch, [request]);
    let reported = performance.now();
    const report = (fraction: number): void => {
      if (performance.now() - reported < PROGRESS_MS) return;
      reported = performance.now();
      onProgress(fraction);
    };
    return answer(() => withProgress(report, () => perform(request)));
  },
};

export type WorkerApi = typeof api;

expose(api);
