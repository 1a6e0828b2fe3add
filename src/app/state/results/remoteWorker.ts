import { wrap, type Remote } from 'comlink';

/**
 * A worker that starts on first use, and afresh after a crash. Aborting a call ends the worker, which is the only way
 * to interrupt one; other calls then start over.
 */
export class RemoteWorker<Api> {
  private readonly url: string;
  private running: { worker: Worker; api: Remote<Api> } | undefined;
  private readonly calls = new Set<{ send: () => void; fail: (error: Error) => void }>();

  constructor(url: string) {
    this.url = url;
  }

  ask<T>(call: (api: Remote<Api>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, fail) => {
      const send = (): void => {
        call(this.start())
          .then(resolve, fail)
          .finally(() => this.calls.delete(entry));
      };
      const entry = { send, fail };
      signal?.addEventListener('abort', () => {
        if (!this.calls.delete(entry)) return;
        fail(signal.reason);
        this.stop();
        for (const other of this.calls) other.send();
      });
      this.calls.add(entry);
      send();
    });
  }

  private start(): Remote<Api> {
    if (this.running) return this.running.api;
    const worker = new Worker(this.url, { type: 'module' });
    worker.addEventListener('error', () => {
      if (this.running?.worker !== worker) return;
      this.stop();
      for (const { fail } of this.calls)
        fail(new Error('This part of the app did not load, or stopped unexpectedly. Your design is safe.'));
      this.calls.clear();
    });
    return (this.running = { worker, api: wrap<Api>(worker) }).api;
  }

  private stop(): void {
    this.running?.worker.terminate();
    this.running = undefined;
  }
}
