// Saves the open design as it changes, and never over another tab's work.
import { create } from 'zustand';
import type { Design } from '../../../engine/design/types';
import { nameOf } from '../../../engine/edit/edits';
import { dismissBanner, showBanner } from '../stores/banners';
import { useDesignStore } from '../stores/designStore';
import { designToKeep, useHalfTyped } from '../stores/halfTyped';
import { hasDatabase } from './database';
import { addToJournal, readJournal, removeFromJournal } from './journal';
import { rememberOpen } from './places';
import { asSecondVersion, entryOf, parseRecord, type Entry, type Summary } from './records';
import { continueRun, runOf, startRun, type Revisions } from './revisions';
import { inTurn, listStored, writeStored } from './shelf';

/** A save that is not yet in storage. */
interface Waiting extends Entry {
  design: Design;
  /** It would outlive the tab. */
  isSafe: boolean;
  /** Why storage refused it, or the save before it. */
  trouble?: 'full' | 'blocked';
}

interface Keeping {
  /** The open design's id in storage. */
  id: string;
  /** What storage held when this tab last looked. */
  stored: ReadonlyMap<string, Summary>;
  /** What storage refuses stays here, so that opening another design does not lose it. */
  waiting: ReadonlyMap<string, Waiting>;
  /** Another tab has deleted the open design. */
  deletedElsewhere: boolean;
}

export const useKeeping = create<Keeping>(() => ({
  id: '',
  stored: new Map(),
  waiting: new Map(),
  deletedElsewhere: false,
}));

/** What this tab last read or saved under each id. */
export const known = new Map<string, { revisions: Revisions; wroteIt: boolean; length: number }>();
/** The open design as it was last handed to storage. */
let handedOver: Design | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Milliseconds before a save: 200 for each megabyte, so that saving a huge design does not slow a drag. */
function pause(): number {
  return (known.get(useKeeping.getState().id)?.length ?? 0) / 5000;
}

function withItem<T>(map: ReadonlyMap<string, T>, id: string, item: T | undefined): Map<string, T> {
  const changed = new Map(map);
  if (item) changed.set(id, item);
  else changed.delete(id);
  return changed;
}

function setWaiting(id: string, item?: Waiting): void {
  useKeeping.setState(({ waiting }) => ({ waiting: withItem(waiting, id, item) }));
}

export function dropWaiting(id: string): void {
  const item = useKeeping.getState().waiting.get(id);
  if (item) removeFromJournal(item);
  setWaiting(id);
}

export function noteStored(id: string, summary?: Summary): void {
  useKeeping.setState(({ stored }) => ({ stored: withItem(stored, id, summary) }));
}

export async function refreshStored(): Promise<void> {
  useKeeping.setState({ stored: await listStored() });
}

export function noteRead({ id, revisions }: Summary, length = 0): void {
  known.set(id, { revisions, wroteIt: false, length });
}

/** Takes on the saves that are left in the journal, the newest of each design. The next try tells why they were refused. */
export function resumeUnsaved(): void {
  for (const entry of readJournal().sort((a, b) => a.summary.savedAt.localeCompare(b.summary.savedAt))) {
    noteRead(entry.summary, entry.text.length);
    setWaiting(entry.summary.id, { ...entry, design: parseRecord(entry.text).design, isSafe: true, trouble: 'full' });
  }
}

/** Makes the design now in the editor the one that is saved under `id`. */
export function track(id: string): void {
  handedOver = designToKeep();
  useKeeping.setState({ id, deletedElsewhere: false });
  rememberOpen(id);
}

/** This tab's version goes under a new id, and the stored one is left as it is. */
export function saveAsCopy(id: string): void {
  const { id: openId, waiting } = useKeeping.getState();
  const last = known.get(id)!;
  // The id that another tab would give it, on finding this save in the journal.
  const copyId = `${id}-${runOf(last.revisions)}`;
  const copy = asSecondVersion(id === openId ? designToKeep() : waiting.get(id)!.design);
  known.set(copyId, last).delete(id);
  dropWaiting(id);
  if (id === openId) {
    useDesignStore.setState({ design: copy });
    track(copyId);
  }
  save(copyId, copy);
  showBanner({
    topic: 'conflict',
    tone: 'info',
    title: 'This design was also changed in another tab.',
    detail: `Both versions are kept. Yours goes on as “${nameOf(copy)}”.`,
  });
}

/** Writes the newest save, so those that came while storage was busy are passed over. */
async function writeWaiting(id: string): Promise<void> {
  const newest = (): Waiting | undefined => useKeeping.getState().waiting.get(id);
  const item = newest();
  if (!item) return;
  const outcome = await writeStored(item).catch((error: unknown) => {
    const isFull = error instanceof Error && error.name === 'QuotaExceededError';
    setWaiting(id, { ...newest()!, trouble: isFull ? 'full' : 'blocked' });
    throw error;
  });
  if (outcome === 'conflict') saveAsCopy(id);
  else noteStored(id, item.summary);
  if (newest() === item) dropWaiting(id);
  if (outcome !== 'written') await refreshStored();
}

function writeSoon(id: string): void {
  // A refusal is shown through `trouble`.
  inTurn(() => writeWaiting(id)).catch(() => {});
}

export function save(id: string, design: Design, untouched?: boolean): void {
  const last = known.get(id);
  const revisions = last?.wroteIt ? continueRun(last.revisions) : startRun(last?.revisions);
  const entry = entryOf(id, { savedAt: new Date().toISOString(), revisions, untouched, design });
  known.set(id, { revisions, wroteIt: true, length: entry.text.length });
  const before = useKeeping.getState().waiting.get(id);
  if (before) removeFromJournal(before);
  // Without a database, the write itself needs the room in `localStorage`.
  const isSafe = hasDatabase() && addToJournal(entry);
  setWaiting(id, { ...entry, design, isSafe, trouble: before?.trouble });
  writeSoon(id);
}

export function saveOpenDesign(): void {
  handedOver = designToKeep();
  useKeeping.setState({ deletedElsewhere: false });
  dismissBanner('deleted');
  save(useKeeping.getState().id, handedOver);
}

/** Saves now what would be saved in a moment. */
export function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  if (handedOver && handedOver !== designToKeep()) saveOpenDesign();
}

export function retryUnsaved(): void {
  flush();
  for (const [id, { trouble }] of useKeeping.getState().waiting) if (trouble) writeSoon(id);
}

export function startAutosave(): void {
  const flushSoon = (): void => void (timer ??= setTimeout(flush, pause()));
  useDesignStore.subscribe(flushSoon);
  useHalfTyped.subscribe(flushSoon);
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', retryUnsaved);
  addEventListener('beforeunload', (event) => {
    retryUnsaved();
    const atRisk = [...useKeeping.getState().waiting.values()].filter(({ isSafe, trouble }) => trouble || !isSafe);
    if (atRisk.some(({ summary }) => !summary.original)) event.preventDefault();
  });
}
