import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";
import { expect, expectAccessible, expectFitsPhone, open, test } from "./support/index.js";

const dialog = (page: Page) => page.getByRole("dialog", { name: "Export" });
const button = (page: Page, name: string) => dialog(page).getByRole("button", { name, exact: true });
const strips = (svg: string) => svg.split('class="strip"').length - 1;

async function openExport(page: Page, link?: string) {
  if (link !== undefined) await open(page, link);
  await page.getByRole("button", { name: "Export", exact: true }).click();
}

/** Presses the named buttons, then downloads the file. */
async function download(page: Page, ...choices: string[]) {
  for (const name of choices) await button(page, name).click();
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: String(bytes) };
}

test("the tree exports as it is folded, and the file's link reopens it", async ({ page }) => {
  await open(page, "#s=4,5");
  await page.locator('[role="treeitem"][data-semigroup="4,5"]').click();
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator('[role="treeitem"][data-semigroup="5,8,9,11,12"]')).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByRole("treeitem")).toHaveCount(22);
  await openExport(page);
  const { name, text } = await download(page);
  expect([name, strips(text)]).toEqual(["tree-ord-6.svg", 22]);

  await open(page, /Ordinarium: (http\S+)/.exec(text)?.[1]);
  await expect(page.getByRole("treeitem")).toHaveCount(22);
  await expect(page.getByRole("treeitem", { selected: true })).toHaveAttribute("data-semigroup", "5,8,9,11,12");
});

test("all of a tree is exported, not only the part in view", async ({ page }) => {
  await openExport(page, "#g=12&open=all");
  expect(await page.locator('[role="treeitem"]').count()).toBeLessThan(592);
  expect(strips((await download(page)).text)).toBe(592);
  expect(JSON.parse((await download(page, "JSON")).text)).toHaveLength(592);
  expect((await download(page, "CSV")).text.trim().split("\n")).toHaveLength(593);
  expect((await download(page, "DOT")).text.match(/->/g)).toHaveLength(591);
  const gap = await download(page, "GAP");
  expect([gap.name, gap.text.match(/NumericalSemigroup/g)?.length]).toEqual(["tree-ord-12.g", 592]);
});

test("a long list is made whole, in many slices", async ({ page }) => {
  await openExport(page, "#g=20&open=all");
  expect(JSON.parse((await download(page, "JSON")).text)).toHaveLength(37_396);
  await expect(button(page, "Copy")).toBeDisabled();
});

test("the steps and a strip export as SVG and TikZ", async ({ page }) => {
  await openExport(page, "#s=4,5&step=1&view=steps");
  expect(strips((await download(page)).text)).toBe(3);
  expect(await download(page, "TikZ")).toMatchObject({ name: "steps-4-5.tex", text: expect.stringContaining("tikzpicture") });
  const strip = await download(page, "Strip", "SVG");
  expect([strip.name, strips(strip.text)]).toEqual(["strip-5-8-9-11-12.svg", 1]);
});

test("a PNG is on white even in the dark theme, carries its link, and can be grey", async ({ page, site }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openExport(page, "#s=4,5");
  const isColoured = ({ data }: PNG) => data.some((value, at) => at % 4 === 0 && Math.abs(value - data[at + 2]) > 100);
  const { bytes } = await download(page, "PNG");
  // pngjs checks every chunk's checksum.
  const image = PNG.sync.read(bytes);
  expect(image.width).toBeGreaterThan(2000);
  expect([...image.data.subarray(0, 4)]).toEqual([255, 255, 255, 255]);
  expect(isColoured(image)).toBe(true);
  expect(bytes.includes(`${site}#s=4,5`)).toBe(true);

  await dialog(page).getByLabel("Greyscale").check();
  expect(isColoured(PNG.sync.read((await download(page)).bytes))).toBe(false);
});

test("a tree too large for its format is refused, and a part of it is offered", async ({ page }) => {
  await openExport(page, "#s=5,7&open=all");
  await button(page, "TikZ").click();
  await expect(dialog(page).getByRole("alert")).toContainText("Export a subtree, or fewer levels");
  await expect(button(page, "Download")).toBeDisabled();

  await dialog(page).getByLabel("Levels").selectOption("1");
  expect((await download(page)).text).toContain("tikzpicture");
  await dialog(page).getByLabel("Only the selection’s subtree").check();
  expect((await download(page)).text).toContain("root=5,7");
});

test("Copy puts the file's text on the clipboard", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openExport(page, "#g=3");
  const { text } = await download(page, "GAP");
  await button(page, "Copy").click();
  await expect(dialog(page).getByRole("status")).toHaveText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text);
});

test("the dialog is accessible, fits a phone and gives the focus back", async ({ page }) => {
  await openExport(page, "#s=4,5");
  await expect(dialog(page).getByRole("img", { name: "The figure" })).toBeVisible();
  await expectAccessible(page);
  await expectFitsPhone(page);
  expect(await dialog(page).evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Export", exact: true })).toBeFocused();
});

test("a plot exports as SVG and PNG", async ({ page }) => {
  await openExport(page, "#view=counts&plot=distribution&genera=6");
  const svg = await download(page);
  expect(svg.text).toContain("g = 6");
  expect(svg.text).toContain("plot=distribution&genera=6");
  expect(PNG.sync.read((await download(page, "PNG")).bytes).width).toBe(2400);
});
