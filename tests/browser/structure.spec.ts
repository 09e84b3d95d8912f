// The Structure view: building, taking apart, listing, and the other panels.

import type { Page } from "@playwright/test";
import { expect, open, test } from "./support/index.js";

/** Ω, B and their semigroup, for the seven semigroups of genus 16 and depth 6. */
const SEVEN = [
  ["3, 4, 5", "0, 1, 2", "6, 8, 10, 29, 31, 33"],
  ["3, 4, 5", "0, 1, 3", "6, 8, 10, 27, 29"],
  ["3, 4, 5", "0, 2, 3", "6, 8, 10, 27, 31"],
  ["3, 4, 5", "0, 3, 4", "6, 8, 10, 25"],
  ["2, 5", "0, 1, 2", "4, 10, 29, 31"],
  ["2, 5", "0, 2, 3", "4, 10, 27, 33"],
  ["2, 5", "0, 2, 4", "4, 10, 25"],
] as const;

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const panel = (page: Page) => page.locator("section.panel");
const numbers = async (page: Page, selector: string) => (await page.locator(selector).allTextContents()).map(Number);

async function enter(page: Page, label: string, text: string): Promise<void> {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

test("the seven semigroups of genus 16 and depth 6 are built and taken apart", async ({ page }) => {
  await open(page, "#view=structure");
  await enter(page, "Genus", "16");
  await enter(page, "ω", "2");
  await expect(panel(page)).toContainText("n(16, 6) = f(2) = 7");
  for (const [omega, b, built] of SEVEN) {
    await button(page, `⟨${omega}⟩`).click();
    await expect(page.getByRole("group", { name: "Choices of B" }).getByRole("button")).toHaveCount(omega === "2, 5" ? 3 : 4);
    await button(page, `{${b}}`).click();
    await expect(panel(page)).toContainText(`Λ = ⟨${built}⟩`);
    await page.getByRole("link", { name: "Take it apart" }).click();
    await expect(panel(page)).toContainText(`Λ = ⟨${built}⟩ has g = 16 and r = 6`);
    await expect(panel(page)).toContainText(`Ω = ⟨${omega}⟩`);
    await expect(panel(page)).toContainText(`B = {${b}}`);
    await page.getByRole("link", { name: "Build from this pair" }).click();
    await expect(button(page, `{${b}}`)).toHaveAttribute("aria-pressed", "true");
  }
});

test("B is clicked together, and a set that is not closed names the missing sum", async ({ page }) => {
  await open(page, "#g=16&view=structure&omega=2,5");
  await button(page, "2 in B").click();
  await expect(page.getByRole("alert")).toContainText("needs ω + 1 = 3 numbers and has 2");
  await button(page, "3 in B").click();
  await expect(page.getByRole("alert")).toContainText("0 + 2 = 2 is missing");
  await button(page, "Add 2").click();
  await button(page, "1 in B").click();
  await expect(panel(page)).toContainText("Λ = ⟨4, 10, 27, 33⟩");
  await expect(page).toHaveURL(/b=0,2,3$/);
});

test("the list of Ω opens at the chosen one, and both lists turn their pages", async ({ page }) => {
  await open(page, "#g=40&view=structure&omega=2,13");
  await expect(button(page, "⟨2, 13⟩")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Previous semigroups").click();
  await button(page, "Previous semigroups").click();
  await button(page, "⟨7, 8, 9, 10, 11, 12, 13⟩").click();
  await button(page, "Next sets").click();
  await expect(page.getByRole("group", { name: "Choices of B" })).toContainText("9 to 16 of 64");
});

test("each part keeps its look in the union, and moving g keeps the pair", async ({ page }) => {
  await open(page, "#g=16&view=structure&omega=3..5&b=0,3,4");
  expect(await numbers(page, ".merged .doubled")).toEqual([0, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]);
  expect(await numbers(page, ".merged .odd")).toEqual([25, 31]);
  expect(await numbers(page, ".merged .tail")).toEqual([32, 33]);
  const visited = await page.evaluate(() => history.length);
  await page.getByRole("slider").press("ArrowRight");
  await expect(panel(page)).toContainText("3r = 18 is less than g + 2 = 19");
  await page.getByRole("slider").press("ArrowRight");
  await expect(panel(page)).toContainText("B = {0, 3, 4} give Λ = ⟨6, 8, 10, 29⟩");
  await expect(panel(page)).toContainText("n(18, 7) = f(2) = 7");
  expect(await page.evaluate(() => history.length)).toBe(visited);
  await page.getByRole("slider").press("Home");
  await button(page, "Go to g = 16").click();
  await expect(panel(page)).toContainText("Λ = ⟨6, 8, 10, 25⟩");
});

test("the inspector takes a semigroup apart, or says by how much it falls short", async ({ page }) => {
  await open(page, "#s=6,9,20");
  await button(page, "Take it apart into Ω and B").click();
  await expect(page.getByRole("alert")).toContainText("3r = 21 falls short of g + 2 = 24 by 3");
  await enter(page, "Semigroup", "4, 10, 25");
  await expect(panel(page)).toContainText("B = {0, 2, 4}");
});

test("every panel takes the smallest semigroup and very large ones", async ({ page }) => {
  await open(page, "#s=6,8,10,400001&view=structure&panel=apart");
  await expect(panel(page)).toContainText("B = {0, 3, 4}");
  for (const text of ["6,8,10,400001", "20000..21000", "1"]) {
    await enter(page, "Semigroup", text);
    for (const tab of await page.getByRole("navigation", { name: "Panels" }).getByRole("button").all()) {
      await tab.click();
      await expect(page.getByRole("region", { name: await tab.innerText(), exact: true })).toBeVisible();
      expect(await page.locator("*").count()).toBeLessThan(10_000);
    }
  }
});

test("the list has every pair, each linked to its node", async ({ page }) => {
  await open(page, "#g=16&view=structure&panel=pairs&omega=3..5");
  await expect(page.locator("tbody td:last-child")).toHaveText(SEVEN.map((pair) => `⟨${pair[2]}⟩`));
  await page.getByRole("link", { name: "⟨4, 10, 27, 33⟩" }).click();
  const node = page.locator('[role="treeitem"][aria-selected="true"]');
  await expect(node).toHaveAttribute("data-semigroup", "4,10,27,33");
  await expect(node).toHaveAttribute("aria-level", "7");
});

test("a long list is made a page at a time, up to its last pair", async ({ page }) => {
  await open(page, "#view=structure&panel=pairs");
  await enter(page, "ω", "10");
  await expect(panel(page)).toContainText("1 to 25 of 41,785");
  await enter(page, "Page", "1672");
  await expect(page.locator("tbody tr").last()).toContainText("41,785⟨2, 21⟩{0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20}");
  await expect(button(page, "Next pairs")).toBeDisabled();
});

test("the sumset is drawn and measured against Freĭman's bound", async ({ page }) => {
  await open(page, "#s=4,6,17&view=structure&panel=sumset");
  expect(await numbers(page, ".disc.sum")).toEqual([0, 4, 6, 8, 10, 12, 14, 16, 18, 20]);
  expect(await numbers(page, ".sizes dd")).toEqual([10, 11, 11]);
  await button(page, "⟨4, 7⟩").click();
  await expect(panel(page)).toContainText("|A + A| = 9 > 8");
  await expect(panel(page)).toContainText("it holds 7");
});

test("intervals are bracketed and counted to genus 25, and a cell opens in the tree", async ({ page }) => {
  await open(page, "#g=25&s=4,5&view=structure&panel=intervals");
  await expect(page.locator(".bracket.opens")).toHaveCount(3);
  await expect(panel(page)).toContainText("The 467,224 semigroups of genus 25");
  await expect(page.locator('td[data-depth="9"] a')).toHaveText(["23"]);
  await expect(page.locator("td.ruled-out a")).toHaveCount(0);
  await enter(page, "Genus", "16");
  await page.locator('td[data-depth="6"][data-intervals="12"]').getByRole("link", { name: "7" }).click();
  await expect(page).toHaveURL(/highlight=intervals&equals=12&depth=6/);
  await expect(page.locator('[role="treeitem"][aria-level="7"]')).toHaveCount(7);
});

test("the lattice has as many points as the formula, and the arrow keys walk it", async ({ page }) => {
  await open(page, "#view=structure&panel=lattice");
  await expect(page.getByRole("button", { name: /\d, allowed$/ })).toHaveCount(12);
  await expect(page.getByRole("button", { name: /struck out$/ })).toHaveCount(3);
  await button(page, "a = 9, b = 6, allowed").click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowDown");
  await expect(panel(page)).toContainText("5 + 5 = 10 must stay");
  await expect(page).toHaveURL(/point=10,5$/);
});

test("siblings in T are marked in both trees", async ({ page }) => {
  await open(page, "#view=structure&panel=trees");
  await button(page, "⟨4,6,9⟩").first().click();
  const [all, oneGenus] = [page.getByRole("figure").first(), page.getByRole("figure").last()];
  await expect(oneGenus.getByRole("button")).toHaveCount(23);
  await expect(all.locator(".sibling")).toHaveText(["⟨4,6,11,13⟩"]);
  expect((await oneGenus.locator(".sibling").allTextContents()).sort()).toEqual((await all.locator(".sibling").allTextContents()).sort());
  await expect(oneGenus.locator("li:has(> .transform) > ul > li > :is(.sibling, .chosen)")).toHaveCount(2);
});
