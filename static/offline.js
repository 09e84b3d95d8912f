// Has the service worker keep this release for use offline. Browsers allow that only on HTTPS and
// loopback; elsewhere, and where storage is blocked, the page simply needs its network.

async function keepForOffline() {
  const release = document.querySelector('meta[name="release"]')?.getAttribute("content");
  // The lock lasts as long as this tab, and tells a newer service worker that the release is in use.
  const lock = `ordinarium ${new URL(".", location.href).href} ${release}`;
  navigator.locks.request(lock, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
  await navigator.serviceWorker.register("service-worker.js");
  (await navigator.serviceWorker.ready).active?.postMessage("opened");
}

// The app comes first, so that the service worker finds its files in the browser's cache.
addEventListener("TrunkApplicationStarted", () => keepForOffline().catch(() => {}));
