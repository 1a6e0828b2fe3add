// The records in `localStorage`: the first release's, and all of them where there is no IndexedDB.
import { digest } from '../../../engine/support/digest';
import { quietStorage } from '../stores/quietStorage';
import { hasDatabase } from './database';
import { summarize, type Entry } from './records';

const PREFIX = 'schedule-designer:design:';

/** So that a text is parsed once. */
const seen = new Map<string, Entry>();

export function localIds(): string[] {
  return quietStorage.keys().flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
}

export function readLocal(id: string): Entry | undefined {
  const text = quietStorage.getItem(PREFIX + id);
  if (text === null) return undefined;
  if (seen.get(id)?.text !== text) seen.set(id, { summary: summarize(id, text), text });
  const { summary } = seen.get(id)!;
  if (!hasDatabase()) return { summary, text };
  // Named by its text, so that only a copy of this very text counts as one.
  return { summary: { ...summary, revisions: [digest(text)], isMirror: !summary.cause }, text };
}

/** Throws if storage refuses, which leaves the earlier text in place. */
export function writeLocal(entry: Entry): void {
  localStorage.setItem(PREFIX + entry.summary.id, entry.text);
  seen.set(entry.summary.id, entry);
}

/** Leaves a record that has been saved again since it was read. */
export function removeLocal({ summary: { id }, text }: Entry): void {
  if (quietStorage.getItem(PREFIX + id) === text) quietStorage.removeItem(PREFIX + id);
  seen.delete(id);
}

/** A key of null means that the storage was cleared. */
export function concernsDesigns({ key }: StorageEvent): boolean {
  return key === null || key.startsWith(PREFIX);
}
