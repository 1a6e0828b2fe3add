// The user's named designs: listing, opening, duplicating and deleting them.
import { create } from 'zustand';
import type { Design } from '../../../engine/design/types';
import { nameOf, unusedName, updateDesign } from '../../../engine/edit/edits';
import { sameJson } from '../../../engine/support/sameJson';
import { prepareModel } from '../results/prepareModel';
import { clearBanners } from '../stores/banners';
import { getDesign, replaceHistory, useDesignStore, type DesignHistory } from '../stores/designStore';
import { currentView, resetView, useView, type View } from '../stores/viewStore';
import {
  dropWaiting,
  flush,
  noteRead,
  noteStored,
  refreshStored,
  resumeUnsaved,
  retryUnsaved,
  save,
  track,
  useKeeping,
} from './autosave';
import { forgetCalendars } from './calendars';
import { openDatabase } from './database';
import { copyJobFile, loadJobFile } from './jobFiles';
import { moveIn } from './moveIn';
import { catchUp } from './otherTabs';
import { forgetView, lastView, rememberView } from './places';
import { causeOf, digestOf, parseRecord, type Summary } from './records';
import { randomId } from './revisions';
import { inTurn, readStored, removeStored } from './shelf';

const VIEW_SAVE_DELAY = 500;

/** What was deleted in this tab, and can be restored until it closes. */
export const useDeleted = create<{ deleted: (Summary & { design: Design; view: Partial<View> })[] }>(() => ({
  deleted: [],
}));
/** So that undo still works after a visit to another design. */
const histories = new Map<string, DesignHistory>();
/** Why a record that was listed as a design could not be read, by its revision. */
const causes = new Map<string | undefined, string>();
let openings = 0;

/** Comes before all else here. It reads the summaries, and no design that is stored. */
export function loadLibrary(): Promise<void> {
  return inTurn(async () => {
    await openDatabase();
    await moveIn(() => true);
    resumeUnsaved();
    await refreshStored();
  });
}

/** The newest first. */
export function listDesigns({ stored, waiting } = useKeeping.getState()): {
  designs: Summary[];
  unreadable: Summary[];
} {
  const newest = new Map(stored);
  for (const [id, { summary }] of waiting) newest.set(id, summary);
  const all = [...newest.values()].map((each) => ({ ...each, cause: each.cause ?? causes.get(each.revisions.at(-1)) }));
  return {
    designs: all.filter(({ cause }) => !cause).sort((a, b) => b.savedAt.localeCompare(a.savedAt)),
    unreadable: all.filter(({ cause }) => cause),
  };
}

/** This tab's newest version, else the stored one. Without `design` if it cannot be read. */
async function read(id: string): Promise<{ summary: Summary; text: string; design?: Design } | undefined> {
  const stored = await readStored(id).catch((error: unknown) => {
    if (!useKeeping.getState().waiting.has(id)) throw error;
  });
  flush();
  const waiting = useKeeping.getState().waiting.get(id);
  if (waiting || !stored) return waiting;
  try {
    return { ...stored, design: parseRecord(stored.text).design };
  } catch (error) {
    causes.set(stored.summary.revisions.at(-1), causeOf(error));
    noteStored(id, stored.summary);
    return stored;
  }
}

/** Undefined if it is gone, or storage does not answer. */
export function readListed(id: string): Promise<{ text: string; design?: Design } | undefined> {
  return inTurn(() => read(id)).catch(() => undefined);
}

function rememberCurrentView(): void {
  const { id, deletedElsewhere } = useKeeping.getState();
  if (id && !deletedElsewhere) rememberView(id, currentView());
}

function leave(): void {
  flush();
  rememberCurrentView();
  histories.set(useKeeping.getState().id, useDesignStore.getState());
  clearBanners();
}

function enter(id: string, design: Design, view: Partial<View>): void {
  const earlier = histories.get(id);
  replaceHistory(earlier && sameJson(earlier.design, design) ? earlier : { design, past: [], future: [] });
  track(id);
  resetView(view);
}

/** False if the design is gone or cannot be read. */
export function openStored(id: string): Promise<boolean> {
  const asked = ++openings;
  return inTurn(async () => {
    const found = await read(id);
    if (!found?.design) return false;
    // The open design could be edited meanwhile.
    if (id !== useKeeping.getState().id) await prepareModel(found.design);
    // The user has asked for another design meanwhile.
    if (asked !== openings) return true;
    leave();
    if (!useKeeping.getState().waiting.has(id)) noteRead(found.summary, found.text.length);
    enter(id, found.design, lastView(id));
    return true;
  }).catch(() => false);
}

/** Opens a file, a link or an example as a design of its own, so that none is overwritten. */
export function openAsNew(design: Design, view: Partial<View> = {}): void {
  openings++;
  leave();
  // Looking at one example ten times should not leave ten designs.
  const original = digestOf(design);
  const twin = listDesigns().designs.find((other) => other.original === original);
  if (twin && !useKeeping.getState().waiting.has(twin.id)) noteRead(twin);
  const id = twin?.id ?? randomId();
  enter(id, design, view);
  save(id, design, true);
}

export function unusedDesignName(wanted: string): string {
  return unusedName(wanted, new Set(listDesigns().designs.map(({ name }) => name)));
}

/** Opens the copy. */
export async function duplicateDesign(id: string): Promise<void> {
  const isOpen = id === useKeeping.getState().id;
  const design = isOpen ? getDesign() : (await readListed(id))?.design;
  if (!design) return;
  const name = unusedDesignName(`${nameOf(design)} copy`);
  openAsNew(updateDesign(design, { name }), isOpen ? currentView() : lastView(id));
  await copyJobFile(id, useKeeping.getState().id);
}

/** The caller opens another design first, if this one is open. False if storage refuses. */
export function removeDesign(id: string): Promise<boolean> {
  return inTurn(async () => {
    // What `localStorage` still holds of it would bring it back. The first call copies, and the second removes.
    await moveIn();
    await moveIn((localId) => id.startsWith(localId));
    const found = await read(id);
    // Into memory, for a restore.
    await loadJobFile(id);
    await removeStored(id);
    if (found?.design) {
      const item = { ...found.summary, design: found.design, view: lastView(id) };
      useDeleted.setState(({ deleted }) => ({ deleted: [item, ...deleted.filter((each) => each.id !== id)] }));
    }
    forgetView(id);
    void forgetCalendars(id);
    dropWaiting(id);
    noteStored(id);
    // There may be room now.
    retryUnsaved();
    catchUp();
    return true;
  }).catch(() => false);
}

export function restoreDesign(id: string): void {
  const { deleted } = useDeleted.getState();
  const listed = deleted.find((each) => each.id === id);
  useDeleted.setState({ deleted: deleted.filter((each) => each !== listed) });
  if (!listed) return;
  // Another tab may have kept it, and gone on with it.
  const { id: openId, stored, waiting } = useKeeping.getState();
  const freeId = id === openId || stored.has(id) || waiting.has(id) ? randomId() : id;
  noteRead({ ...listed, id: freeId });
  save(freeId, listed.design, listed.original ? true : undefined);
  rememberView(freeId, listed.view);
  void copyJobFile(id, freeId);
}

export function startRememberingViews(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useView.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(rememberCurrentView, VIEW_SAVE_DELAY);
  });
  addEventListener('pagehide', rememberCurrentView);
}
