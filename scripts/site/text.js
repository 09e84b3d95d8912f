/**
 * Replaces the first match, taking the replacement literally. It throws if there is none, so that
 * a change in Trunk's output stops the build instead of breaking the site.
 * @param {string} text
 * @param {string | RegExp} pattern
 * @param {string} replacement
 */
export function replaceOnce(text, pattern, replacement) {
  const replaced = text.replace(pattern, () => replacement);
  if (replaced === text) throw new Error(`The build expected to find ${String(pattern)}.`);
  return replaced;
}

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  css: "text/css; charset=utf-8",
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  mjs: "text/javascript; charset=utf-8",
  svg: "image/svg+xml",
  txt: "text/plain; charset=utf-8",
  wasm: "application/wasm",
  woff2: "font/woff2",
};

/** @param {string} name */
export function mediaType(name) {
  return MEDIA_TYPES[name.slice(name.lastIndexOf(".") + 1)] ?? "application/octet-stream";
}
