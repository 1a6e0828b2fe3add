// The user's named designs: listing, opening, duplicating and deleting them.
import { create } from 'zustand';
import type { Design } from '../../../engine/design/types';
import { nameOf, unusedName, updateDesign } from '../../../engine/edit/edits';
import { sameJson } from '../../../engine/support/sameJson';
import { clearBanners } from '../stores/banners';
import { getDesign, replaceHistory, useDesignStore, type DesignHistory } from '../stores/designStore';
import { currentView, resetView, useView, type View } from '../stores/viewStore';
import { flush, noteRead, retryUnsaved, save, setUnsaved, track, useKeeping } from './autosave';
import { forgetView, lastView, rememberView } from './places';
import { listStored, randomId, readStored, removeStored, type DesignRecord, type Stored } from './records';

export interface Listed extends DesignRecord {
  id: string;
}

export type Unreadable = Extract<Stored, { kind: 'unreadable' }>;

const VIEW_SAVE_DELAY = 500;

/** What was deleted in this tab, and can be restored until it closes. */
export const useDeleted = create<{ deleted: (Listed & { view: Partial<View> })[] }>(() => ({ deleted: [] }));
/** So that undo still works after a visit to another design. */
const histories = new Map<string, DesignHistory>();

/** The newest first. */
export function listDesigns(): { designs: Listed[]; unreadable: Unreadable[] } {
  const stored = listStored();
  const records = new Map(stored.flatMap((each) => (each.kind === 'design' ? [[each.id, each.record] as const] : [])));
  for (const [id, record] of useKeeping.getState().unsaved) records.set(id, record);
  const designs = [...records].map(([id, record]) => ({ id, ...record }));
  return {
    designs: designs.sort((a, b) => b.savedAt.localeCompare(a.savedAt)),
    unreadable: stored.filter((each) => each.kind === 'unreadable'),
  };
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
export function openStored(id: string, view?: Partial<View>): boolean {
  flush();
  const waiting = useKeeping.getState().unsaved.get(id);
  const stored = waiting ? undefined : readStored(id);
  const record = stored?.kind === 'design' ? stored.record : waiting;
  if (!record) return false;
  leave();
  if (stored) noteRead(id, stored.text, record);
  enter(id, record.design, view ?? lastView(id));
  return true;
}

/** Opens a file, a link or an example as a design of its own, so that none is overwritten. */
export function openAsNew(design: Design, view: Partial<View> = {}): void {
  flush();
  // Looking at one example ten times should not leave ten designs.
  const twin = listDesigns().designs.find((other) => other.untouched && sameJson(other.design, design));
  if (twin && openStored(twin.id, view)) return;
  const id = randomId();
  leave();
  enter(id, design, view);
  save(id, design, true);
}

export function unusedDesignName(wanted: string): string {
  return unusedName(wanted, new Set(listDesigns().designs.map(({ design }) => nameOf(design))));
}

/** Opens the copy. */
export function duplicateDesign(id: string): void {
  if (id !== useKeeping.getState().id && !openStored(id)) return;
  const name = unusedDesignName(`${nameOf(getDesign())} copy`);
  openAsNew(updateDesign(getDesign(), { name }), currentView());
}

/** The caller opens another design first, if this one is open. */
export function removeDesign(id: string): void {
  flush();
  const listed = listDesigns().designs.flatMap((each) => (each.id === id ? { ...each, view: lastView(id) } : []));
  useDeleted.setState(({ deleted }) => ({ deleted: [...listed, ...deleted] }));
  removeStored(id);
  forgetView(id);
  setUnsaved(id);
  retryUnsaved();
}

export function restoreDesign(id: string): void {
  const { deleted } = useDeleted.getState();
  const listed = deleted.find((each) => each.id === id);
  useDeleted.setState({ deleted: deleted.filter((each) => each !== listed) });
  if (!listed) return;
  save(id, listed.design, listed.untouched);
  rememberView(id, listed.view);
}

export function startRememberingViews(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useView.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(rememberCurrentView, VIEW_SAVE_DELAY);
  });
  addEventListener('pagehide', rememberCurrentView);
}
