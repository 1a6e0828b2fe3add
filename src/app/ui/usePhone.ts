import { useSyncExternalStore } from 'react';

/** Upright, or on its side. */
const PHONE = '(width < 720px), (width < 960px) and (height < 480px)';

function subscribe(onChange: () => void): () => void {
  const query = matchMedia(PHONE);
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

/** Whether the screen is so small that it shows one pane at a time. */
export function usePhone(): boolean {
  return useSyncExternalStore(subscribe, () => matchMedia(PHONE).matches);
}
