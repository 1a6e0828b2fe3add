import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { designOf } from '../../../testing/designs';
import { applyPatch } from './designPatch';
import { QueryWorker } from './queryWorker';

vi.mock('./worker?entry-url', () => ({ default: 'worker' }));
vi.mock('comlink', () => ({ wrap: (worker) => worker }));

/** Holds a design as the real one does, and answers with it. */
class FakeWorker extends EventTarget {
  design = undefined;
  isEnded = false;
  load = async (patch) => (this.design = applyPatch(structuredClone(patch), this.design));
  terminate = () => (this.isEnded = true);
}

const [a, b, c] = ['a', 'b', 'c'].map((id) => ({ id, type: 'not' }));
const EMPTY = designOf([]);
const withBlocks = (...blocks) => ({ ...EMPTY, blocks }) as never;
const held = async (api) => (api.isEnded ? 'ended' : api.design);
const { signal } = new AbortController();

beforeEach(() => void vi.stubGlobal('Worker', FakeWorker));
afterEach(() => void vi.unstubAllGlobals());

test('each question is asked of its own design', async () => {
  const worker = new QueryWorker();
  const designs = [withBlocks(a, b), withBlocks(b, c), withBlocks(a, b, c)];
  expect(await Promise.all(designs.map((design) => worker.ask(design, held, signal)))).toEqual(designs);
});

test('a question that is withdrawn before its turn is not asked, and the next one is', async () => {
  const [worker, call, asker] = [new QueryWorker(), vi.fn(held), new AbortController()];
  const withdrawn = worker.ask(withBlocks(a), call, asker.signal);
  asker.abort('withdrawn');
  await expect(withdrawn).rejects.toBe('withdrawn');
  expect(call).not.toHaveBeenCalled();
  expect(await worker.ask(withBlocks(b), held, signal)).toEqual(withBlocks(b));
});

test('a crash fails the open question, and a new worker takes the next', async () => {
  const worker = new QueryWorker();
  const crash = (api) => new Promise(() => api.dispatchEvent(new Event('error')));
  await expect(worker.ask(withBlocks(a), crash, signal)).rejects.toThrow('stopped unexpectedly');
  expect(await worker.ask(withBlocks(a, b), held, signal)).toEqual(withBlocks(a, b));
});

test('stopping a question under way ends its worker, and a new one gets the whole design', async () => {
  const [worker, asker] = [new QueryWorker(), new AbortController()];
  let first;
  const endless = (api) => new Promise(() => ((first = api), asker.abort('stopped')));
  await expect(worker.ask(withBlocks(a), endless, asker.signal, true)).rejects.toBe('stopped');
  expect(first.isEnded).toBe(true);
  expect(await worker.ask(withBlocks(a, b), held, signal)).toEqual(withBlocks(a, b));
});
