// One worker of the built site against one thread of the command, on the same row.

import { execFileSync } from "node:child_process";
import { expect, open, test } from "../../tests/browser/support/index.js";

const GENUS = 52;
const RUNS = 5;

function nativeSeconds(): number {
  const start = performance.now();
  execFileSync("target/release/ordinarium", ["count", String(GENUS), "--threads", "1"]);
  return (performance.now() - start) / 1000;
}

test("one browser worker takes at most twice the native time", async ({ page }) => {
  execFileSync("cargo", ["build", "--locked", "--release", "--bin", "ordinarium"]);
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  await open(page, "#view=counts");
  for (const label of ["To", "From"]) {
    await page.getByLabel(label, { exact: true }).fill(String(GENUS));
    await page.keyboard.press("Enter");
  }
  // From the click to the report, as the user waits for it.
  const browserSeconds = () =>
    page.locator(".counts-recompute").evaluate(async (panel) => {
      const start = performance.now();
      panel.querySelector<HTMLElement>("button.primary")?.click();
      do {
        await new Promise((changed) => new MutationObserver(changed).observe(panel, { subtree: true, childList: true, characterData: true }));
      } while (!panel.querySelector("button.primary"));
      return (performance.now() - start) / 1000;
    });

  let [native, browser] = [Infinity, Infinity];
  for (let run = 0; run < RUNS; run++) {
    native = Math.min(native, nativeSeconds());
    browser = Math.min(browser, await browserSeconds());
    await expect(page.locator(".counts-recompute")).toContainText(`${GENUS / 2 + 1} cells agree`);
  }
  expect(page.workers()).toHaveLength(1);
  console.log(`Genus ${GENUS}, best of ${RUNS}: one worker ${browser.toFixed(3)} s, one native thread ${native.toFixed(3)} s, ${(browser / native).toFixed(2)} times`);
  expect(browser / native).toBeLessThanOrEqual(2);
});
