// Keeps a whole release in the browser, so that the app works without the network. See scripts/offline.mjs.
const { release, files } = self.BUILD;

const { scope } = self.registration;
// Several copies of the app may share one origin.
const PREFIX = `schedule-designer ${scope} `;
const CACHE = PREFIX + release;

/** The names of assets change with their content, so one that an earlier release has is the same. */
const isAsset = (url) => url.startsWith(`${scope}assets/`);

async function keep(cache, file) {
  const url = new URL(file, scope).href;
  const known = isAsset(url) && (await caches.match(url, { ignoreVary: true }));
  const response = known || (await fetch(url, { cache: isAsset(url) ? 'default' : 'no-cache' }));
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  // A copy, as some hosts redirect index.html, and a page cannot open from a redirected response.
  await cache.put(url, new Response(response.body, response));
}

/** A few at a time, which leaves connections free for the page. If one fails, the next visit tries again. */
async function keepRelease() {
  const cache = await caches.open(CACHE);
  const left = [...files];
  async function keepRest() {
    while (left.length > 0) await keep(cache, left.pop());
  }
  await Promise.all([keepRest(), keepRest(), keepRest()]);
}

/** An open tab may still load parts of an earlier release, so those go only when there is none. */
async function dropOtherReleases() {
  const [names, tabs] = await Promise.all([caches.keys(), self.clients.matchAll()]);
  if (tabs.length > 0 || self.registration.installing || self.registration.waiting) return;
  await Promise.all(
    names.filter((name) => name.startsWith(PREFIX) && name !== CACHE).map((name) => caches.delete(name)),
  );
}

async function answer(request) {
  const url = request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  const where = { cacheName: isAsset(url) ? undefined : CACHE, ignoreVary: true };
  return (await caches.match(url, where).catch(() => undefined)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(keepRelease()));
// The tab of the first visit is served too, without a reload.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
// The user has accepted this release.
self.addEventListener('message', () => self.skipWaiting());
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  if (request.mode !== 'navigate') return event.respondWith(answer(request));
  // First, as the page that is opening would count as a tab.
  const tidied = dropOtherReleases().catch(() => {});
  event.respondWith(tidied.then(() => answer(request)));
});
