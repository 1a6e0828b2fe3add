import { openLinkInAddress } from '../state/files/openLink';
import { startAutosave, useKeeping } from '../state/keeping/autosave';
import { listDesigns, openAsNew, openStored, startRememberingViews } from '../state/keeping/library';
import { lastOpen } from '../state/keeping/places';
import { openDialog } from '../state/stores';
import { showBanner, useBanners } from '../state/stores/banners';
import { downloadUnreadable } from '../views/designs/actions';
import { currentVisitor, firstDesign } from '../views/designs/starters';

function openUsualDesign(): void {
  const ids = [lastOpen() ?? '', ...listDesigns().designs.map(({ id }) => id)];
  if (ids.some((id) => openStored(id))) return;
  const { design, view } = firstDesign(currentVisitor(), innerWidth);
  openAsNew(design, view);
}

function reportUnreadable(): void {
  const { unreadable } = listDesigns();
  if (unreadable.length === 0) return;
  const one = unreadable.length === 1;
  showBanner({
    topic: 'unreadable',
    tone: 'error',
    title: `${one ? 'A design' : `${unreadable.length} designs`} stored in this browser cannot be read.`,
    detail: `${one ? `${unreadable[0].cause} ` : ''}The data is kept as it is, under “All designs”.`,
    action: one
      ? { label: 'Download the data', run: () => downloadUnreadable(unreadable[0]) }
      : { label: 'Show them', run: () => openDialog('designs') },
  });
}

/** Opens the linked design, else the one last worked on, else the first visit's. */
export async function start(): Promise<void> {
  startAutosave();
  startRememberingViews();
  await openLinkInAddress();
  if (!useKeeping.getState().id) {
    // Opening a design clears the banners, but why a link failed must stay.
    const { banners } = useBanners.getState();
    openUsualDesign();
    banners.forEach(showBanner);
  }
  reportUnreadable();
  addEventListener('hashchange', () => void openLinkInAddress());
}
