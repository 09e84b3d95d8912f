// The plain way to draw the tree: d3-hierarchy places it, and each disc is an SVG element.

import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import type * as d3 from "d3-hierarchy";
import { elements } from "../../tests/browser/support/tree.js";

export interface Branch {
  /** For each number of the strip, whether it is an element. */
  strip: boolean[];
  children: Branch[];
}

/** The whole tree of a genus, ready to draw. */
export function readyTree(genus: number): Branch {
  const command = ["run", "--quiet", "--release", "--", "tree", String(genus), "--format", "json"];
  const json = execFileSync("cargo", command, { encoding: "utf8", maxBuffer: 1 << 28 });
  const branches: Branch[] = [];
  for (const { generators, parent } of JSON.parse(json) as { generators: number[]; parent: number | null }[]) {
    const found = elements(generators, 2 * genus + 1);
    const branch = { strip: Array.from({ length: 2 * genus + 2 }, (_, n) => found.includes(n)), children: [] };
    branches.push(branch);
    if (parent !== null) branches[parent].children.push(branch);
  }
  return branches[0];
}

/** Milliseconds from holding the tree to having painted it. */
export async function baselineTime(page: Page, tree: Branch): Promise<number> {
  await page.goto("about:blank");
  await page.addScriptTag({ path: "node_modules/d3-hierarchy/dist/d3-hierarchy.min.js" });
  return page.evaluate(async (json) => {
    const { hierarchy, tree: layout } = (window as unknown as { d3: typeof d3 }).d3;
    const data = JSON.parse(json) as Branch;
    const start = performance.now();
    const width = 16 * data.strip.length;
    const nodes = layout<Branch>().nodeSize([24, width + 56])(hierarchy(data)).descendants();
    const top = Math.min(...nodes.map((node) => node.x)) - 12;
    const parts = nodes.map(({ x, y, parent, data: { strip } }) => {
      const edge = parent ? `<path d="M${parent.y + width},${parent.x}C${y - 28},${parent.x} ${y - 28},${x} ${y},${x}"/>` : "";
      const discs = strip.map((isElement, n) =>
        isElement ? `<circle class="in" cx="${16 * n + 8}" r="7.5"/><text x="${16 * n + 8}" y="3">${n}</text>` : `<circle cx="${16 * n + 8}" r="7.5"/>`,
      );
      return `${edge}<g transform="translate(${y},${x})">${discs.join("")}</g>`;
    });
    document.body.innerHTML = `<style>circle{fill:#bbb}.in{fill:#fff;stroke:#777}path{fill:none;stroke:#aaa}text{font:9px sans-serif;text-anchor:middle}</style>
      <svg width="1400" height="860" viewBox="0 ${top} 1400 860">${parts.join("")}</svg>`;
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return performance.now() - start;
  }, JSON.stringify(tree));
}
