import { wrap, type Remote } from 'comlink';
import type { Design } from '../../engine/design/types';
import { patchFor, type DesignPatch } from './designPatch';
import type { WorkerApi } from './worker';
import workerUrl from './worker?entry-url';

interface Running {
  worker: Worker;
  api: Remote<WorkerApi>;
  /** The design that the worker holds. */
  design?: Design;
}

/** One worker, asked one thing at a time. It starts on first use, and afresh after a crash or a stop. */
export class WorkerLink {
  private running: Running | undefined;
  private interrupt: ((reason: Error) => void) | undefined;

  start(): Running {
    if (this.running) return this.running;
    const worker = new Worker(workerUrl, { type: 'module' });
    worker.addEventListener('error', () =>
      this.stop(new Error('The calculation stopped unexpectedly. Your design is safe.')),
    );
    return (this.running = { worker, api: wrap<WorkerApi>(worker) });
  }

  async ask<T>(
    design: Design,
    call: (api: Remote<WorkerApi>, patch: DesignPatch | undefined) => Promise<T>,
  ): Promise<T> {
    const running = this.start();
    const patch = design === running.design ? undefined : patchFor(design, running.design);
    running.design = design;
    try {
      return await new Promise<T>((resolve, reject) => {
        this.interrupt = reject;
        call(running.api, patch).then(resolve, reject);
      });
    } catch (error) {
      // The worker may not hold this design after all.
      running.design = undefined;
      throw error;
    }
  }

  /** Ends the worker in mid-calculation, which is the only way to interrupt one. */
  stop(reason: Error): void {
    this.running?.worker.terminate();
    this.running = undefined;
    this.interrupt?.(reason);
  }
}
