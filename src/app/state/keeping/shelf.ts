// The stored designs. A record that is not in IndexedDB is looked for in `localStorage`.
import { database, disconnect, hasDatabase, jobFileKey } from './database';
import { concernsDesigns, localIds, readLocal, removeLocal, writeLocal } from './localRecords';
import type { Entry, Summary } from './records';
import { buildsOn } from './revisions';

/** `there`: this save, or one that builds on it, was stored already. `conflict`: it would overwrite another's work. */
type Outcome = 'written' | 'there' | 'conflict';

let queue: Promise<unknown> = Promise.resolve();
let otherTabs: BroadcastChannel | undefined;
let hasAskedToPersist = false;

/** Runs one task on storage after the other, so that each sees what this tab did before it. */
export function inTurn<T>(task: () => T | Promise<T>): Promise<T> {
  const result = queue.then(task);
  // The fault may be the connection's, so the next task gets a new one.
  queue = result.catch(disconnect);
  return result;
}

export function onChangeElsewhere(listener: () => void): void {
  otherTabs = new BroadcastChannel('schedule-designer');
  otherTabs.addEventListener('message', listener);
  addEventListener('storage', (event) => concernsDesigns(event) && listener());
}

function tellOtherTabs(): void {
  otherTabs?.postMessage(null);
}

export async function listStored(): Promise<Map<string, Summary>> {
  // Read first, as another tab may be moving them into the database.
  const local = localIds().flatMap((id) => readLocal(id)?.summary ?? []);
  const summaries = hasDatabase() ? await (await database()).getAll('summaries') : [];
  return new Map([...local, ...summaries].map((summary) => [summary.id, summary]));
}

export async function readStored(id: string): Promise<Entry | undefined> {
  const local = readLocal(id);
  if (!hasDatabase()) return local;
  const transaction = (await database()).transaction(['summaries', 'records']);
  const [summary, text] = await Promise.all([
    transaction.objectStore('summaries').get(id),
    transaction.objectStore('records').get(id),
    transaction.done,
  ]);
  return summary ? { summary, text: text ?? '' } : local;
}

function outcomeOf(mine: Summary, stored: Summary | undefined): Outcome {
  if (!stored) return 'written';
  if (buildsOn(stored.revisions, mine.revisions)) return 'there';
  return buildsOn(mine.revisions, stored.revisions) || (mine.isMirror && stored.isMirror) ? 'written' : 'conflict';
}

/** The check and the write are one transaction, so no other tab comes between them. */
async function writeToDatabase({ summary, text }: Entry, durability: IDBTransactionDurability): Promise<Outcome> {
  const transaction = (await database()).transaction(['summaries', 'records'], 'readwrite', { durability });
  async function write(): Promise<Outcome> {
    const outcome = outcomeOf(summary, await transaction.objectStore('summaries').get(summary.id));
    if (outcome !== 'written') return outcome;
    try {
      await transaction.objectStore('records').put(text, summary.id);
      await transaction.objectStore('summaries').put(summary, summary.id);
    } catch (error) {
      // A request that throws at once leaves the transaction going.
      if (!transaction.error) transaction.abort();
      throw transaction.error ?? error;
    }
    return outcome;
  }
  const [outcome] = await Promise.all([write(), transaction.done]);
  return outcome;
}

/** Throws if storage refuses, which leaves the earlier record in place. With `strict`, it waits for the disk. */
export async function writeStored(entry: Entry, durability: IDBTransactionDurability = 'default'): Promise<Outcome> {
  const { summary } = entry;
  const outcome = hasDatabase()
    ? await writeToDatabase(entry, durability)
    : outcomeOf(summary, readLocal(summary.id)?.summary);
  if (outcome !== 'written') return outcome;
  if (!hasDatabase()) writeLocal(entry);
  tellOtherTabs();
  // Some browsers ask the user, so not before there is work to keep.
  if (!summary.original && !hasAskedToPersist) {
    hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(() => {});
  }
  return outcome;
}

/** From now on a record in `localStorage` does not replace this one. */
export async function endMirror(id: string): Promise<void> {
  const { store, done } = (await database()).transaction('summaries', 'readwrite');
  const end = store.get(id).then((summary) => summary && store.put({ ...summary, isMirror: false }, id));
  await Promise.all([end, done]);
}

export async function removeStored(id: string): Promise<void> {
  const local = readLocal(id);
  if (hasDatabase() && (await (await database()).getKey('summaries', id)) !== undefined) {
    const transaction = (await database()).transaction(['summaries', 'records', 'files'], 'readwrite');
    const removals = [...transaction.objectStoreNames].map((name) => transaction.objectStore(name).delete(id));
    await Promise.all([...removals, transaction.objectStore('files').delete(jobFileKey(id)), transaction.done]);
  } else if (local) removeLocal(local);
  tellOtherTabs();
}
