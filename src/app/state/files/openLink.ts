import { prepareModel } from '../results/prepareModel';
import { readView } from '../stores/readView';
import { openIncoming, refuseIncoming } from './incoming';

export const LINK_START = '#design=';

export async function openLink(fragment: string): Promise<void> {
  try {
    const { design, view } = (await import('../../../formats/design/linkFormat')).readLink(fragment);
    await prepareModel(design);
    openIncoming('The link', design, readView(view));
  } catch (error) {
    refuseIncoming('The link', error);
  }
}

export async function openLinkInAddress(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_START)) return;
  await openLink(hash);
  // Else a reload would go back to the link's version, and the address would pass for a link to the edited design.
  history.replaceState(null, '', pathname + search);
}
