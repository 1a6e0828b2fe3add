// Saves the open design as it changes, and keeps two tabs from overwriting each other.
import { create } from 'zustand';
import type { Design } from '../../../engine/design/types';
import { nameOf, updateDesign } from '../../../engine/edit/edits';
import { toast } from '../../ui/toasts';
import { dismissBanner, showBanner } from '../stores/banners';
import { getDesign, receiveDesign, useDesignStore } from '../stores/designStore';
import { rememberOpen } from './places';
import {
  concernsDesigns,
  randomId,
  readStored,
  recordText,
  storedText,
  writeStored,
  type DesignRecord,
  type StorageTrouble,
} from './records';

interface Keeping {
  /** The open design's id in storage. */
  id: string;
  /** What storage refused, by id. It stays here, so that opening another design does not lose it. */
  unsaved: ReadonlyMap<string, DesignRecord>;
  trouble: StorageTrouble | undefined;
  /** Another tab has deleted the open design. */
  deletedElsewhere: boolean;
  /** Rises when anything stored may have changed. */
  changeCount: number;
}

export const useKeeping = create<Keeping>(() => ({
  id: '',
  unsaved: new Map(),
  trouble: undefined,
  deletedElsewhere: false,
  changeCount: 0,
}));

/** What this tab last read or wrote under an id. */
interface Known {
  text: string;
  revisions: string[];
  wroteIt: boolean;
}

const MOST_REVISIONS = 32;
const known = new Map<string, Known>();
/** The open design as it was last handed to storage. */
let handedOver: Design | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Milliseconds before a save: 200 for each megabyte, so that saving a huge design does not slow a drag. */
function pause(): number {
  return (known.get(useKeeping.getState().id)?.text.length ?? 0) / 5000;
}

/** Notes whether a design is waiting for storage. */
export function setUnsaved(id: string, waiting?: DesignRecord, newTrouble?: StorageTrouble): void {
  useKeeping.setState((state) => {
    const unsaved = new Map(state.unsaved);
    if (waiting) unsaved.set(id, waiting);
    else unsaved.delete(id);
    const trouble = unsaved.size > 0 ? (newTrouble ?? state.trouble) : undefined;
    return { unsaved, trouble, changeCount: state.changeCount + 1 };
  });
}

export function noteRead(id: string, text: string, { revisions }: DesignRecord): void {
  known.set(id, { text, revisions, wroteIt: false });
}

/** Makes the design now in the editor the one that is saved under `id`. */
export function track(id: string): void {
  handedOver = getDesign();
  useKeeping.setState({ id, deletedElsewhere: false });
  rememberOpen(id);
}

/** This tab's version goes under a new id, and the stored one is left as it is. */
function saveAsCopy(id: string, design: Design): void {
  const copyId = randomId();
  const name = `${nameOf(design)} (second version)`;
  const copy = updateDesign(design, { name });
  setUnsaved(id);
  if (id === useKeeping.getState().id) {
    useDesignStore.setState({ design: copy });
    track(copyId);
  }
  save(copyId, copy);
  showBanner({
    topic: 'conflict',
    tone: 'info',
    title: 'This design was also changed in another tab.',
    detail: `Both versions are kept. Yours goes on as “${name}”.`,
  });
}

export function save(id: string, design: Design, untouched?: boolean): void {
  const last = known.get(id);
  const stored = storedText(id);
  if (stored !== undefined && stored !== last?.text) return saveAsCopy(id, design);
  // A run of saves by one tab needs only its newest revision.
  const earlier = last?.revisions.slice(0, last.wroteIt ? -1 : undefined) ?? [];
  const revisions = [...earlier, randomId()].slice(-MOST_REVISIONS);
  const record = { savedAt: new Date().toISOString(), revisions, untouched, design };
  const text = recordText(record);
  const trouble = writeStored(id, text);
  if (!trouble) known.set(id, { text, revisions, wroteIt: true });
  setUnsaved(id, trouble && record, trouble);
}

function saveOpenDesign(): void {
  handedOver = getDesign();
  useKeeping.setState({ deletedElsewhere: false });
  dismissBanner('deleted');
  save(useKeeping.getState().id, handedOver);
}

/** Saves now what would be saved in a moment. */
export function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  if (handedOver && handedOver !== getDesign()) saveOpenDesign();
}

export function retryUnsaved(): void {
  flush();
  for (const [id, { design, untouched }] of useKeeping.getState().unsaved) save(id, design, untouched);
}

function noticeDeletion(): void {
  useKeeping.setState({ deletedElsewhere: true });
  showBanner({
    topic: 'deleted',
    tone: 'info',
    title: 'This design was deleted in another tab.',
    detail: 'It is still open here, and is saved again if you change it.',
    action: { label: 'Keep it', run: saveOpenDesign },
  });
}

/** Takes over what another tab saved, unless that would lose work done here. */
function followOtherTabs(): void {
  flush();
  useKeeping.setState(({ changeCount }) => ({ changeCount: changeCount + 1 }));
  const { id, unsaved } = useKeeping.getState();
  const last = known.get(id);
  if (!last || storedText(id) === last.text) return;
  const stored = readStored(id);
  if (!stored) return noticeDeletion();
  // Two tabs can write in the same moment, each before it sees the other's save.
  const keepsOurs =
    stored.kind === 'design' && (!last.wroteIt || stored.record.revisions.includes(last.revisions.at(-1)!));
  if (!keepsOurs || unsaved.has(id)) return saveAsCopy(id, getDesign());
  noteRead(id, stored.text, stored.record);
  const before = getDesign();
  receiveDesign(stored.record.design, 'another tab');
  track(id);
  dismissBanner('deleted');
  if (getDesign() !== before) toast('Updated with changes from another tab');
}

export function startAutosave(): void {
  useDesignStore.subscribe(() => {
    timer ??= setTimeout(flush, pause());
  });
  addEventListener('storage', (event) => {
    if (concernsDesigns(event)) followOtherTabs();
  });
  // A page that comes back from the browser's history has missed those events.
  addEventListener('pageshow', followOtherTabs);
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', retryUnsaved);
  addEventListener('beforeunload', (event) => {
    retryUnsaved();
    if ([...useKeeping.getState().unsaved.values()].some(({ untouched }) => !untouched)) event.preventDefault();
  });
}
