import type { Remote } from 'comlink';
import type { Design } from '../../../engine/design/types';
import { patchFor } from './designPatch';
import { RemoteWorker } from './remoteWorker';
import type { WorkerApi } from './worker';
import workerUrl from './worker?entry-url';

type Api = Remote<WorkerApi>;

/** A worker that holds a design, and so is asked one thing at a time. */
export class QueryWorker {
  private readonly worker = new RemoteWorker<WorkerApi>(workerUrl);
  private readonly held = new WeakMap<Api, Design>();
  private queue: Promise<unknown> = Promise.resolve();

  /** A call that is aborted before its turn is not made. One under way goes on, unless it `isStoppable`. */
  ask(
    design: Design,
    call: (api: Api) => Promise<unknown>,
    signal: AbortSignal,
    isStoppable = false,
  ): Promise<unknown> {
    const withDesign = async (api: Api): Promise<unknown> => {
      if (this.held.get(api) !== design) await api.load(patchFor(design, this.held.get(api)));
      this.held.set(api, design);
      return call(api);
    };
    const turn = this.queue.then(() => {
      signal.throwIfAborted();
      return this.worker.ask(withDesign, isStoppable ? signal : undefined);
    });
    this.queue = turn.catch(() => undefined);
    return turn;
  }
}
