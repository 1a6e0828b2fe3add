import { fileNameFor } from '../../../formats/text/fileName';
import { downloadDesign } from '../../state/files/exportJson';
import { flush, useKeeping } from '../../state/keeping/autosave';
import {
  listDesigns,
  openAsNew,
  openStored,
  readListed,
  removeDesign,
  restoreDesign,
  unusedDesignName,
} from '../../state/keeping/library';
import { download, toast } from '../../ui';
import { currentVisitor, emptyDesign } from './starters';

export function newDesign(): void {
  openAsNew(emptyDesign(unusedDesignName('Untitled design'), currentVisitor()));
}

function reportMissing(): void {
  toast('That design is no longer in this browser’s storage, or cannot be read.', { tone: 'error' });
}

export async function openListed(id: string): Promise<void> {
  if (!(await openStored(id))) reportMissing();
}

export async function deleteDesign(id: string): Promise<void> {
  flush();
  const { designs } = listDesigns();
  const doomed = designs.find((each) => each.id === id);
  const wasOpen = id === useKeeping.getState().id;
  if (wasOpen) {
    const next = designs.find((each) => each !== doomed);
    if (!next || !(await openStored(next.id))) newDesign();
  }
  if (!(await removeDesign(id))) return toast('The browser’s storage did not delete the design.', { tone: 'error' });
  if (!doomed) return;
  const run = (): void => {
    restoreDesign(id);
    if (wasOpen) void openListed(id);
  };
  toast(`Deleted “${doomed.name}”`, { action: { label: 'Undo delete', run }, isKept: true });
}

/** A record that cannot be read is handed over as it is. Tells whether there was anything to download. */
export async function downloadListed(id: string): Promise<boolean> {
  const found = await readListed(id);
  if (!found) reportMissing();
  else if (found.design) downloadDesign(found.design);
  else download(fileNameFor(`unreadable design ${id}`, 'txt'), found.text);
  return Boolean(found);
}
