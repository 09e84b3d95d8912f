import { replaceOnce } from "./text.js";

const LINK = /<link rel="stylesheet" href="\.\/RELEASE\/([^"]+)"[^>]*>\s*/g;

/**
 * Replaces the page's style sheets by one without comments, which compresses better and takes one
 * request.
 * @param {Map<string, Buffer>} files Trunk's output, which is changed in place.
 */
export function joinStyles(files) {
  let styles = "";
  const page = String(files.get("index.html")).replace(LINK, (_, name) => {
    styles += String(files.get(name)).replace(/\/\*[^]*?\*\//g, "");
    files.delete(name);
    return "";
  });
  const link = '<link rel="stylesheet" href="./RELEASE/style.css">';
  files.set("index.html", Buffer.from(replaceOnce(page, "</head>", `${link}\n</head>`)));
  files.set("style.css", Buffer.from(styles));
}
