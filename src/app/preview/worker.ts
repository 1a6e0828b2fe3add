import { expose } from 'comlink';
import { compile } from '../../engine/design/compile';
import type { Model } from '../../engine/design/model';
import { withinBudget, withProgress } from '../../engine/signals/work';
import { applyPatch, type DesignPatch } from './designPatch';
import { TASKS, type TaskName } from './tasks';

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

function answer(run: () => unknown): Answer {
  try {
    const result = run();
    return result === undefined ? { isTooLong: true } : { result };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

function perform({ task, input }: Request): unknown {
  return (TASKS[task] as (model: Model, input: unknown) => unknown)(model!, input) ?? null;
}

function update(patch: DesignPatch | undefined): void {
  if (patch) model = compile(applyPatch(patch, model?.design), model);
}

const api = {
  /** Answers the first few requests, giving up on any that would take long. */
  quickly(patch: DesignPatch | undefined, requests: Request[]): Answer[] {
    update(patch);
    const deadline = performance.now() + BATCH_MS;
    const answers: Answer[] = [];
    for (const request of requests) {
      answers.push(answer(() => withinBudget(QUICK_STEPS, () => perform(request))));
      if (performance.now() > deadline) break;
    }
    return answers;
  },

  patiently(patch: DesignPatch | undefined, request: Request, onProgress: (fraction: number) => void): Answer {
    update(patch);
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
