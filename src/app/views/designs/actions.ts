import { fileNameFor } from '../../../formats/text/fileName';
import { flush, useKeeping } from '../../state/keeping/autosave';
import {
  listDesigns,
  openAsNew,
  openStored,
  removeDesign,
  restoreDesign,
  unusedDesignName,
  type Unreadable,
} from '../../state/keeping/library';
import { nameOf } from '../../state/stores';
import { download, toast } from '../../ui';
import { currentVisitor, emptyDesign } from './starters';

export function newDesign(): void {
  openAsNew(emptyDesign(unusedDesignName('Untitled design'), currentVisitor()));
}

export function openListed(id: string): void {
  if (!openStored(id)) toast('That design is no longer in this browser’s storage.', { tone: 'error' });
}

export function deleteDesign(id: string): void {
  flush();
  const { designs } = listDesigns();
  const doomed = designs.find((each) => each.id === id);
  const wasOpen = id === useKeeping.getState().id;
  if (wasOpen) {
    const next = designs.find((each) => each !== doomed);
    if (next) openListed(next.id);
    else newDesign();
  }
  removeDesign(id);
  if (!doomed) return;
  const run = (): void => {
    restoreDesign(id);
    if (wasOpen) openListed(id);
  };
  toast(`Deleted “${nameOf(doomed.design)}”`, { action: { label: 'Undo delete', run }, isKept: true });
}

export function downloadUnreadable({ id, text }: Unreadable): void {
  download(fileNameFor(`unreadable design ${id}`, 'txt'), text);
}
