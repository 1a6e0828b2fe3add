// Keeps this tab up with what other tabs store.
import { toast } from '../../ui/toasts';
import { dismissBanner, showBanner } from '../stores/banners';
import { getDesign, receiveDesign } from '../stores/designStore';
import { flush, known, noteRead, refreshStored, saveAsCopy, saveOpenDesign, track, useKeeping } from './autosave';
import { moveIn } from './moveIn';
import { parseRecord, summarize } from './records';
import { buildsOn } from './revisions';
import { inTurn, onChangeElsewhere, readStored } from './shelf';

let isDue = false;

function noticeDeletion(): void {
  useKeeping.setState({ deletedElsewhere: true });
  showBanner({
    topic: 'deleted',
    tone: 'info',
    title: 'This design was deleted in another tab.',
    detail: 'It is still open here, and is saved again if you change it.',
    actions: [{ label: 'Keep it', run: saveOpenDesign }],
  });
}

/** Takes over what another tab saved, unless that would lose work done here. */
async function followOpenDesign(): Promise<void> {
  const { id, stored, deletedElsewhere } = useKeeping.getState();
  const summary = stored.get(id);
  if (!known.has(id) || (summary && !deletedElsewhere && buildsOn(known.get(id)!.revisions, summary.revisions))) return;
  const theirs = await readStored(id);
  // The user may have gone on meanwhile.
  flush();
  const { id: openId, waiting } = useKeeping.getState();
  if (id !== openId) return;
  if (!theirs) return waiting.has(id) || deletedElsewhere ? undefined : noticeDeletion();
  const { revisions, wroteIt } = known.get(id)!;
  const keepsOurs = !(wroteIt || waiting.has(id)) || buildsOn(theirs.summary.revisions, revisions);
  // Our own save is still on its way.
  if (!keepsOurs && buildsOn(revisions, theirs.summary.revisions)) return;
  if (!keepsOurs || summarize(id, theirs.text).cause) {
    // A copy is named after a run of ours.
    if (!wroteIt) saveOpenDesign();
    return saveAsCopy(id);
  }
  noteRead(theirs.summary, theirs.text.length);
  const before = getDesign();
  receiveDesign(parseRecord(theirs.text).design, 'another tab');
  track(id);
  dismissBanner('deleted');
  if (getDesign() !== before) toast('Updated with changes from another tab');
}

export function catchUp(): void {
  if (isDue) return;
  isDue = true;
  inTurn(async () => {
    isDue = false;
    await moveIn();
    await refreshStored();
    await followOpenDesign();
    // If storage cannot be read, the next save tells.
  }).catch(() => {});
}

export function startFollowingOtherTabs(): void {
  onChangeElsewhere(catchUp);
  // A page that comes back from the browser's history has missed the news, and a tab that was killed sent none.
  addEventListener('pageshow', (event) => event.persisted && catchUp());
  document.addEventListener('visibilitychange', catchUp);
}
