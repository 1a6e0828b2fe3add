import { wrap, type Remote } from 'comlink';
import type { Design } from '../../../engine/design/types';
import { patchFor } from './designPatch';
import type { WorkerApi } from './worker';
import workerUrl from './worker?entry-url';

type Call = (api: Remote<WorkerApi>) => Promise<unknown>;

/** One worker, asked one thing at a time. It starts on first use, and afresh after a crash or a stop. */
export class QueryWorker {
  private running: { worker: Worker; api: Remote<WorkerApi>; design?: Design } | undefined;
  private interrupt: ((reason: unknown) => void) | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** A call that is aborted before its turn is not made. */
  ask(design: Design, call: Call, signal: AbortSignal): Promise<unknown> {
    const turn = this.queue.then(
      () =>
        new Promise((resolve, reject) => {
          signal.throwIfAborted();
          this.interrupt = reject;
          this.holding(design).then(call).then(resolve, reject);
        }),
    );
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  /** Ends the worker in mid-calculation, which is the only way to interrupt one. */
  stop(reason: unknown): void {
    this.running?.worker.terminate();
    this.running = undefined;
    this.interrupt?.(reason);
  }

  private async holding(design: Design): Promise<Remote<WorkerApi>> {
    if (!this.running) {
      const worker = new Worker(workerUrl, { type: 'module' });
      worker.addEventListener('error', () =>
        this.stop(new Error('The calculation stopped unexpectedly. Your design is safe.')),
      );
      this.running = { worker, api: wrap<WorkerApi>(worker) };
    }
    const { running } = this;
    if (running.design !== design) await running.api.load(patchFor(design, running.design));
    running.design = design;
    return running.api;
  }
}
