import { mediaType, replaceOnce } from "./text.js";

/**
 * The whole app as one page that asks for nothing, so that it runs from a disk.
 * @param {string} page Trunk's index.html.
 * @param {Map<string, Buffer>} files The files that it loads.
 * @param {(wasm: string) => string} workerScript The worker, given an expression for its module.
 */
export function singleFile(page, files, workerScript) {
  /** @param {string} name */
  function read(name) {
    const bytes = files.get(name.replace(/^\.\//, ""));
    if (!bytes) throw new Error(`The page refers to ${name}, which the build did not make.`);
    return bytes;
  }
  /** @param {string} name */
  const dataUrl = (name) => `data:${mediaType(name)};base64,${read(name).toString("base64")}`;
  // A course site's content policy may forbid fetching a data: address, so the bytes are decoded.
  /** @param {string} name */
  const bytesOf = (name) =>
    `Uint8Array.from(atob("${read(name).toString("base64")}"), (byte) => byte.charCodeAt(0))`;
  /** @param {string} name */
  const styles = (name) =>
    String(read(name)).replace(/url\(["']?(?!["']?(?:data:|#))([^"')]+)["']?\)/g, (_, file) => `url(${dataUrl(file)})`);

  const worker = JSON.stringify(workerScript(bytesOf("worker_bg.wasm")));
  const start = `${String(read("app.js"))}
document.querySelector('meta[name="worker-url"]').content =
  URL.createObjectURL(new Blob([${worker}], { type: "text/javascript" }));
await __wbg_init({ module_or_path: ${bytesOf("app_bg.wasm")} });`;

  const inlined = page
    .replace(/<link rel="(?:module)?preload"[^>]*>/g, "")
    .replace(/<link rel="stylesheet" href="\.\/RELEASE\/([^"]+)"[^>]*>/g, (_, name) => `<style>${styles(name)}</style>`)
    .replace(/href="\.\/RELEASE\/([^"]+)"/g, (_, name) => `href="${dataUrl(name)}"`);
  return replaceOnce(
    inlined,
    /<script type="module"[^>]*>\s*import init[^]*?<\/script>/,
    `<script type="module">${start.replaceAll("</script", "<\\/script")}</script>`,
  );
}
