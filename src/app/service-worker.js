// Keeps one whole build for use offline. scripts/offline.js puts BUILD before this.
//
// Versions cannot mix. A page names its scripts by their contents, so it can only get its own. Pages come from the
// network if it answers in time, and otherwise from a build that was stored whole, each file checked against its digest.
// An old build is dropped only when no page is using it, since this worker does not skip the wait.
/* global BUILD, caches, self */
const PREFIX = `dripfront ${self.registration.scope} `;
const CACHE = PREFIX + BUILD.version;

self.addEventListener('install', (event) => event.waitUntil(store()));

/** The app is stored whole or not at all, and the manual as far as the host has it. The library's many pages stay online. */
async function store() {
  const cache = await caches.open(CACHE);
  const requests = (pattern) =>
    Object.entries(BUILD.files)
      .filter(([name]) => pattern.test(name))
      .map(
        ([name, integrity]) =>
          new Request(name, { integrity, cache: name.startsWith('assets/') ? 'default' : 'reload' }),
      );
  await cache.addAll(requests(/^(?!manual\/)/));
  await Promise.allSettled(requests(/^manual\/(?!library\/)/).map((request) => cache.add(request)));
}

self.addEventListener('activate', (event) => event.waitUntil(takeOver()));

async function takeOver() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await self.clients.claim();
}

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { scope } = self.registration;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const name = request.url
    .slice(scope.length)
    .replace(/[?#].*/s, '')
    .replace(/(?<=^|\/)$/, 'index.html');
  if (name.startsWith('assets/')) {
    // A page of a newer build finds its files in the store of the worker that is waiting.
    event.respondWith(caches.match(request, { ignoreVary: true }).then((stored) => stored ?? fetch(request)));
  } else if (Object.hasOwn(BUILD.files, name)) {
    event.respondWith(page(request, name));
  }
});

/** Milliseconds for which the host may keep a page waiting, as one behind a dead connection does. */
const PATIENCE = 3000;

async function page(request, name) {
  const fresh = fetch(request).then(async (response) => {
    await response.clone().arrayBuffer();
    return response;
  });
  const late = new Promise((resume) => setTimeout(resume, PATIENCE));
  return (await Promise.race([fresh.catch(() => undefined), late])) ?? (await storedPage(name)) ?? fresh;
}

/** A copy, since a host may have redirected the page's address, and a browser takes no redirected answer from here. */
async function storedPage(name) {
  const stored = await caches.match(name, { cacheName: CACHE, ignoreVary: true });
  return stored && new Response(stored.body, stored);
}
