// The app as the browser keeps it: offline, with new releases on offer, and opening files for the system.
import { refuseIncoming } from '../state/files/incoming';
import { openFiles } from '../state/files/openFile';
import { showBanner } from '../state/stores/banners';

declare global {
  interface Window {
    launchQueue?: { setConsumer: (consume: (launch: { files: FileSystemFileHandle[] }) => void) => void };
  }
}

/** Milliseconds. The first screen's own requests go first. */
const HEAD_START = 1000;
const CHECK_EVERY = 3_600_000;

function reloadIntoNewRelease({ waiting }: ServiceWorkerRegistration): void {
  // Another tab has accepted it already.
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => location.reload(), { once: true });
  waiting.postMessage('take over');
}

function offerNewRelease(registration: ServiceWorkerRegistration): void {
  // On a first visit none is active, and the page is the new release.
  if (!registration.waiting || !registration.active) return;
  showBanner({
    topic: 'release',
    tone: 'info',
    title: 'A new release is ready.',
    detail: 'Reload when it suits you.',
    actions: [{ label: 'Reload', run: () => reloadIntoNewRelease(registration) }],
  });
}

async function keepForOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  function watch(): void {
    const { installing } = registration;
    installing?.addEventListener(
      'statechange',
      () => installing.state === 'installed' && offerNewRelease(registration),
    );
  }
  // Without the network there is nothing to learn.
  const check = (): void => void (document.hidden || registration.update().catch(() => {}));
  registration.addEventListener('updatefound', watch);
  watch();
  offerNewRelease(registration);
  document.addEventListener('visibilitychange', check);
  setInterval(check, CHECK_EVERY);
}

export function startAsInstalled(): void {
  window.launchQueue?.setConsumer(({ files }) => {
    if (files.length === 0) return;
    Promise.all(files.map((handle) => handle.getFile())).then(openFiles, (error) => refuseIncoming('The file', error));
  });
  // Plain HTTP and blocked storage allow no service worker. The app then needs its server, as any page does.
  if (import.meta.env.PROD) setTimeout(() => keepForOffline().catch(() => {}), HEAD_START);
}
