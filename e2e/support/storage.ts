import type { Page } from '@playwright/test';

/** Each id and value in one store of the app's database, after writing `put` there. */
export function inDatabase<T = object>(
  page: Page,
  name: string,
  put?: [id: string, value: unknown],
): Promise<[string, T][]> {
  return page.evaluate(
    async ({ name, put }) => {
      const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await answer(indexedDB.open('schedule-designer'));
      const transaction = database.transaction(name, put ? 'readwrite' : 'readonly');
      const store = transaction.objectStore(name);
      if (put) store.put(put[1], put[0]);
      const done = new Promise((resolve) => (transaction.oncomplete = resolve));
      const [ids, values] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll()), done]);
      database.close();
      return ids.map((id, index) => [id, values[index]]);
    },
    { name, put },
  );
}

export const storedRecords = (page: Page): Promise<[string, string][]> => inDatabase(page, 'records');

export function fillLocalStorage(page: Page): Promise<void> {
  return page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`${count++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
}

/**
 * No write gets through until this page goes, or the result is called. A test must do one or the other: Chromium
 * sometimes crashes when a context is closed during a stall.
 */
export async function stallDatabase(page: Page): Promise<() => Promise<unknown>> {
  const stall = await page.evaluateHandle(async () => {
    const request = indexedDB.open('schedule-designer');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction('records', 'readwrite').objectStore('records');
    const state = { isOver: false };
    const keepBusy = () => state.isOver || (store.count().onsuccess = keepBusy);
    keepBusy();
    return state;
  });
  return () => stall.evaluate((state) => (state.isOver = true));
}
