// Keeps one whole release for use offline. A release's files are in a folder of their own, so a page
// can only ever load its own.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// scripts/site/release.js fills this in.
const { release, files } = { release: "", files: [""] };

const home = worker.registration.scope;
// Other sites, and other copies of this one, may share the origin and its caches.
const prefix = `ordinarium ${home} `;
const cacheName = prefix + release;

/** How long a failing network may hold up the page before the kept one is shown. */
const PATIENCE_MS = 2000;

async function keepRelease() {
  const page = await fetch("index.html", { cache: "no-cache" });
  const text = await page.text();
  if (!text.includes(release)) throw new Error("The site is between two releases.");
  const cache = await caches.open(cacheName);
  await cache.addAll(files);
  // A new response, because a host may have redirected, and a navigation refuses such an answer.
  await cache.put(home, new Response(text, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

/** Drops the releases before this one, but for those that an open tab still runs. */
async function dropOldReleases() {
  const { held = [] } = await navigator.locks.query();
  // Caches are listed in the order of their making, and a later one is a release being installed.
  const names = await caches.keys();
  for (const name of names.slice(0, Math.max(0, names.indexOf(cacheName)))) {
    if (name.startsWith(prefix) && !held.some((lock) => lock.name === name)) await caches.delete(name);
  }
}

/**
 * The newest page if the network answers soon, else the kept one.
 * @param {Request} request
 */
async function openPage(request) {
  const kept = await caches.match(home, { cacheName });
  if (!kept) return fetch(request);
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" }).then(
    (response) => (response.ok || response.type === "opaqueredirect" ? response : kept),
    () => kept,
  );
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(() => resolve(kept), PATIENCE_MS));
  return Promise.race([fresh, late]);
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim().then(dropOldReleases)));
worker.addEventListener("message", (event) => event.waitUntil(dropOldReleases()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  if (address === home || address === `${home}index.html`) {
    event.respondWith(openPage(request));
  } else if (address.startsWith(`${home}release-`)) {
    event.respondWith(caches.match(address, { ignoreVary: true }).then((kept) => kept ?? fetch(request)));
  }
});
