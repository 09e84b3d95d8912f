import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, open, serve, test as base } from "./support/index.js";

const test = base.extend<{ embed: (link: string, spaceAbove: number) => Promise<void> }>({
  /** Pastes Export's snippet for a link into a long page of another origin, and opens that page. */
  embed: async ({ page }, use, info) => {
    const folder = info.outputPath("host");
    mkdirSync(folder, { recursive: true });
    const host = await serve(folder);
    await use(async (link, spaceAbove) => {
      await open(page, link);
      await page.getByRole("button", { name: "Export", exact: true }).click();
      const snippet = await page.getByLabel("Embed code").inputValue();
      const head = '<!doctype html><meta charset="utf-8"><title>A course</title><link rel="icon" href="data:,">';
      writeFileSync(join(folder, "index.html"), `${head}<body style="padding: ${spaceAbove}px 200px 3000px">${snippet}`);
      await page.goto(host.url.replace("127.0.0.1", "localhost"));
      await expect(frame(page).getByRole("link", { name: "Open in Ordinarium" })).toBeAttached();
    });
    await host.close();
  },
});

test.use({ hasTouch: true });

const frame = (page: Page) => page.frameLocator("iframe");
const scrolled = (page: Page) => page.evaluate(() => scrollY);

test("an embedded figure steps without filling the host's history, and links to the full page", async ({ page, embed, site }) => {
  await embed("#s=4,5", 20);
  await expect(frame(page).getByRole("treeitem")).toHaveCount(23);
  for (const name of ["Export", "Copy link", "Present", "Counts"]) {
    await expect(frame(page).getByRole("button", { name, exact: true })).toHaveCount(0);
  }
  await expect(frame(page).getByRole("textbox")).toHaveCount(0);

  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  for (const reached of ["5,8,9,11,12", "7,8,9,10,11,12,13"]) {
    await frame(page).getByRole("button", { name: "Ordinarize" }).click();
    await expect(frame(page).getByRole("treeitem", { selected: true })).toHaveAttribute("data-semigroup", reached);
  }
  expect(await entries()).toBe(before);

  const [full] = await Promise.all([page.waitForEvent("popup"), frame(page).getByRole("link").click()]);
  await expect(full).toHaveURL(`${site}#s=4,5&step=2`);
  await expect(full.getByRole("button", { name: "Export", exact: true })).toBeVisible();
});

for (const link of ["#g=6", "#g=14&open=all", "#s=4,5&view=steps"]) {
  test(`the wheel over ${link} scrolls the host page`, async ({ page, embed }) => {
    await embed(link, 20);
    await page.mouse.move(700, 200);
    await expect.poll(() => page.mouse.wheel(0, 60).then(() => scrolled(page))).toBeGreaterThan(0);
  });
}

test("a finger on the tree scrolls the host page", async ({ page, embed, context }) => {
  await embed("#g=14&open=all", 20);
  await expect(frame(page).getByRole("treeitem").first()).toBeAttached();
  const session = await context.newCDPSession(page);
  async function swipe() {
    for (const y of [350, 320, 290, 260]) {
      await session.send("Input.dispatchTouchEvent", { type: y === 350 ? "touchStart" : "touchMove", touchPoints: [{ x: 700, y }] });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await expect.poll(() => swipe().then(() => scrolled(page))).toBeGreaterThan(0);
});

test("a figure below the fold neither scrolls the host page nor takes its focus", async ({ page, embed }) => {
  await embed("#s=6,9,20&step=3", 1000);
  await expect(frame(page).getByRole("treeitem", { selected: true })).toBeAttached();
  expect(await scrolled(page)).toBe(0);
  expect(await page.evaluate(() => document.activeElement?.tagName)).toBe("BODY");
});

test("an embedded figure is accessible", async ({ page }) => {
  await open(page, "#s=4,5&embed=1");
  await expectAccessible(page);
});
