import { openLinkInAddress } from '../state/files/openLink';
import { retryUnsaved, startAutosave, useKeeping } from '../state/keeping/autosave';
import { hasDatabase } from '../state/keeping/database';
import { listDesigns, loadLibrary, openAsNew, openStored, startRememberingViews } from '../state/keeping/library';
import { startFollowingOtherTabs } from '../state/keeping/otherTabs';
import { lastOpen } from '../state/keeping/places';
import { inTurn } from '../state/keeping/shelf';
import { openDialog } from '../state/stores';
import { showBanner, useBanners } from '../state/stores/banners';
import { downloadListed } from '../views/designs/actions';
import { currentVisitor, firstDesign } from '../views/designs/starters';

async function openUsualDesign(): Promise<void> {
  const ids = [lastOpen() ?? '', ...listDesigns().designs.map(({ id }) => id)];
  for (const id of ids) if (id && (await openStored(id))) return;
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
    actions: [
      one
        ? { label: 'Download the data', run: () => void downloadListed(unreadable[0].id) }
        : { label: 'Show them', run: () => openDialog('designs') },
    ],
  });
}

function reportNoDatabase(): void {
  // If the first save was refused too, a banner of its own says more.
  if (useKeeping.getState().waiting.size > 0) return;
  showBanner({
    topic: 'database',
    tone: 'info',
    title: 'The browser’s database cannot be opened.',
    detail: 'Designs kept there are not shown, and there is less room for others. Reloading may help.',
  });
}

/** Opens the linked design, else the one last worked on, else the first visit's. */
export async function start(): Promise<void> {
  startAutosave();
  startRememberingViews();
  startFollowingOtherTabs();
  const isLoaded = await loadLibrary().then(hasDatabase, () => false);
  await openLinkInAddress();
  if (!useKeeping.getState().id) {
    // Opening a design clears the banners, but why a link failed must stay.
    const { banners } = useBanners.getState();
    await openUsualDesign();
    banners.forEach(showBanner);
  }
  retryUnsaved();
  reportUnreadable();
  if (!isLoaded) void inTurn(reportNoDatabase);
  addEventListener('hashchange', () => void openLinkInAddress());
}
