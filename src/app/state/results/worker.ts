import { expose } from 'comlink';
import { compile } from '../../../engine/model/compile';
import type { Model } from '../../../engine/model/model';
import { answer, type Question } from '../../../engine/queries/queries';
import { ifQuick, withProgress } from '../../../engine/signals/work';
import { BUDGET } from '../../../engine/support/budgets';
import { applyPatch, type DesignPatch } from './designPatch';

const PROGRESS_MS = 100;

let model: Model;

const api = {
  load(patch: DesignPatch): void {
    model = compile(applyPatch(patch, model?.design), model);
  },

  /** Undefined if it would take long. */
  quickly: (question: Question): unknown => ifQuick(BUDGET.quickWorker, () => answer(model, question)),

  patiently(question: Question, onProgress: (fraction: number) => void): unknown {
    let reported = performance.now();
    const report = (fraction: number): void => {
      if (performance.now() - reported < PROGRESS_MS) return;
      reported = performance.now();
      onProgress(fraction);
    };
    return withProgress(report, () => answer(model, question));
  },
};

export type WorkerApi = typeof api;

expose(api);
