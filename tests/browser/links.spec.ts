import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, open, test } from "./support/index.js";
import { drawn, fragment, node, press, selected } from "./support/tree.js";

async function copied(page: Page): Promise<string> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press(page, "Copy link");
  await expect(page.getByText("Link copied.")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a copied link opens the same state in another browser", async ({ page, browser }) => {
  await open(page);
  await node(page, "6,8,9,10,11,13").locator(".handle").click();
  await node(page, "4,5").click();
  await press(page, "Ordinarize");
  const link = await copied(page);
  await expect(page.getByText("opens only on this computer")).toBeVisible();
  expect(link).toMatch(/\/some\/course\/#s=4,5&step=1&fold=0\.9$/);

  const other = await browser.newPage();
  await open(other, link);
  await expect(selected(other)).toHaveAttribute("data-semigroup", "5,8,9,11,12");
  expect(await drawn(other)).toEqual(await drawn(page));
  await expect(other).toHaveTitle("⟨5, 8, 9, 11, 12⟩ in T₆ · Ordinarium");
  await other.close();
});

test("Copy link works without the clipboard API, and shows the link if all else fails", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    addEventListener("copy", (event) => (document.body.dataset.copied = (event.target as HTMLTextAreaElement).value));
  });
  await open(page, "#g=8");
  await press(page, "Copy link");
  await expect(page.getByText("Link copied.")).toBeVisible();
  await expect(page.locator("body")).toHaveAttribute("data-copied", page.url());
  await page.evaluate(() => Object.assign(document, { execCommand: () => false }));
  await press(page, "Copy link");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(page.url());
});

test("Copy link says when it left the folds out", async ({ page }) => {
  await open(page, `#g=40&unfold=${Array.from({ length: 500 }, (_, place) => `0.${place}`).join()}`);
  expect(await copied(page)).toMatch(/#g=40$/);
  await expect(page.getByText("folded by hand were left out")).toBeVisible();
});

test("Back, Forward, reload and an edited address all work, and playing adds one entry to the history", async ({ page }) => {
  await open(page);
  await node(page, "4,5").click();
  await node(page, "2,13").click();
  await page.goBack();
  await expect(selected(page)).toHaveAttribute("data-semigroup", "4,5");
  await page.goForward();
  await expect(selected(page)).toHaveAttribute("data-semigroup", "2,13");
  const length = await page.evaluate(() => history.length);
  await press(page, "Play");
  await expect.poll(() => fragment(page)).toBe("#s=2,13&step=3");
  expect(await page.evaluate(() => history.length)).toBe(length + 1);
  await page.reload();
  await expect(selected(page)).toHaveAttribute("aria-level", "1");
  await page.evaluate(() => (location.hash = "s=6,9,20"));
  await expect(selected(page)).toHaveAttribute("data-semigroup", "6,9,20");
  await expect(selected(page)).toBeInViewport();
});

test("a flood of changes stays under Safari's limit, and the address catches up", async ({ page }) => {
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    history.replaceState = (...parts) => {
      document.body.dataset.updates = String(Number(document.body.dataset.updates ?? 0) + 1);
      replace(...parts);
    };
  });
  await open(page, "#g=10&open=all");
  await page.getByRole("treeitem").first().focus();
  const started = Date.now();
  for (let presses = 0; presses < 150; presses++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Home");
  await expect.poll(() => fragment(page)).toBe("#s=11..21&open=all");
  const updates = Number(await page.locator("body").getAttribute("data-updates"));
  expect(updates).toBeLessThanOrEqual(31 + (Date.now() - started) / 500);
});

test("entering generators unfolds the way to their node", async ({ page }) => {
  await open(page);
  await page.getByLabel("Semigroup", { exact: true }).fill("6, 9, 20");
  await page.keyboard.press("Enter");
  await expect(node(page, "6,9,20")).toHaveAttribute("aria-level", "8");
  await expect(node(page, "6,9,20")).toBeInViewport();
});

test("a faulty link gets its message over a page that works", async ({ page }) => {
  for (const [link, cause] of [
    ["#s=4,6", "multiple of 2"],
    ["#g=-3", "g=-3"],
    ["#g=1e99", "g=1e99"],
    ["#s=4,5&vie", "cut off"],
    ["#s=4%2", "percent-escape"],
    ["#view=%3Cb%3Ebold", "<b>bold"],
  ]) {
    await open(page, link);
    await expect(page.getByRole("alert").filter({ hasText: cause })).toBeVisible();
    await node(page, "2,13").click();
    await expect.poll(() => fragment(page)).toBe("#s=2,13");
  }
});

test("every version 1 link opens with no complaint", async ({ page }) => {
  await open(page);
  for (const line of readFileSync("tests/data/links-v1.jsonl", "utf8").trim().split("\n")) {
    const { link, view } = JSON.parse(line) as { link: string; view: string };
    await page.evaluate((hash) => (location.hash = hash), link);
    await expect(page.locator(".app"), link).toHaveAttribute("data-view", view);
    await expect(page.locator(".alert"), link).toHaveCount(0);
  }
});
