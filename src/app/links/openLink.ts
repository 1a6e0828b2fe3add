import type { Design } from '../../engine/design/types';
import { openAsNew, type View } from '../store';

export async function openLinkInAddress(): Promise<void> {
  if (!location.hash.startsWith('#design=')) return;
  const { design, view } = (await import('./linkFormat')).readLink(location.hash);
  openAsNew(design as Design, view as Partial<View>);
  history.replaceState(null, '', location.pathname + location.search);
}
