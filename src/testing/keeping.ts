import 'fake-indexeddb/auto';
import { IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { vi } from 'vitest';
import { startAutosave, useKeeping } from '../app/state/keeping/autosave';
import { listDesigns, loadLibrary } from '../app/state/keeping/library';
import { startFollowingOtherTabs } from '../app/state/keeping/otherTabs';
import { inTurn, readStored } from '../app/state/keeping/shelf';
import { fakeBrowser } from './browser';
import { designOf } from './designs';

export const named = (name) => ({ ...designOf([]), name }) as never;
export const keyOf = (id) => `schedule-designer:design:${id}`;
export const openId = () => useKeeping.getState().id;
export const names = () => listDesigns().designs.map(({ name }) => name);
export const storedText = async (id) => (await readStored(id))?.text;

/** Until the tasks on storage, and those that they start, are done. */
export async function settle() {
  for (let round = 0; round < 4; round++) await inTurn(() => {});
}

/** Writes to one store of the database throw this error, until the result's `mockRestore`. */
export function refuseWrites(name, store = 'records') {
  const { put } = IDBObjectStore.prototype;
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...parts) {
    if (this.name === store) throw new DOMException('Refused', name);
    return put.apply(this, parts);
  });
}

/** A first visit, on a clock that the test moves. */
export async function startKeeping({ withDatabase = true } = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const browser = fakeBrowser();
  vi.stubGlobal('indexedDB', withDatabase ? new IDBFactory() : undefined);
  useKeeping.setState(useKeeping.getInitialState());
  startAutosave();
  startFollowingOtherTabs();
  await loadLibrary();
  return browser;
}

export async function stopKeeping() {
  vi.runOnlyPendingTimers();
  await settle();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
}
