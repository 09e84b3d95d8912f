// The stepper, docked and at full size, and editing on its strip.

import type { Page } from "@playwright/test";
import { expect, expectAccessible, expectFitsPhone, open, test } from "./support/index.js";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const stepper = (page: Page) => page.getByRole("region", { name: "Stepper" });
const current = (page: Page) => stepper(page).locator("[aria-current=step]");
const name = (page: Page) => page.getByRole("complementary").getByRole("heading", { level: 2 });
const editor = (page: Page) => page.getByRole("group", { name: "Editor" });
const disc = (page: Page, number: number) => editor(page).getByRole("button", { name: new RegExp(`^${number},`) });

for (const view of ["tree", "steps"]) {
  test(`in ${view}, ⟨4, 5⟩ steps to the ordinary semigroup and back`, async ({ page }) => {
    await open(page, `#s=4,5&view=${view}`);
    await expect(stepper(page).getByRole("listitem")).toContainText([
      "remove m = 4, add F = 11",
      "remove m = 5, add F = 7",
      "ordinary",
    ]);
    await expect(button(page, "Back")).toBeDisabled();
    await button(page, "Ordinarize").click();
    await expect(name(page)).toHaveText("⟨5, 8, 9, 11, 12⟩");
    await button(page, "Ordinarize").click();
    await expect(name(page)).toHaveText("⟨7, 8, 9, 10, 11, 12, 13⟩");
    await expect(stepper(page)).toContainText("Arrived at the ordinary semigroup in 2 steps.");
    await expect(button(page, "Ordinarize")).toBeDisabled();
    await button(page, "Back").click();
    await expect(page).toHaveURL(/step=1/);
    await stepper(page).getByText("remove m = 4").click();
    await expect(name(page)).toHaveText("⟨4, 5⟩");
    await expectAccessible(page);
    await expectFitsPhone(page);
  });
}

test("the shade covers exactly 1 to g", async ({ page }) => {
  await open(page, "#s=4,5&view=steps");
  const edges = (selector: string, index: number) =>
    current(page).locator(selector).nth(index).evaluate((element) => {
      const { left, right } = element.getBoundingClientRect();
      return [Math.round(left), Math.round(right)];
    });
  expect(await edges(".shade", 0)).toEqual([(await edges(".disc", 1))[0], (await edges(".disc", 6))[1]]);
});

test("a strip moves its words aside before it leaves out any number", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const link of ["#s=6,9,20&view=steps", "#s=6,9,20&view=steps&present=1"]) {
    await open(page, link);
    await expect(current(page).locator(".disc")).toHaveCount(46);
    await expect(current(page).locator(".disc").last()).toBeInViewport({ ratio: 1 });
  }
});

test("a step swaps two discs, but not under reduced motion", async ({ page }) => {
  await open(page, "#s=4,5&view=steps");
  await button(page, "Ordinarize").click();
  await expect(current(page).locator(".flies")).toHaveText("11");
  await expect(current(page).locator(".slides")).toHaveText("4");
  await expect(current(page).locator(".flies")).toHaveCSS("animation-name", /swap/);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(current(page).locator(".flies")).toHaveCSS("animation-name", "none");
});

test("Play runs to the root, pauses, and adds one entry to the history", async ({ page }) => {
  await page.clock.install();
  await open(page, "#s=6,9,20&view=steps");
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, "Play").click();
  for (let step = 1; step < 7; step++) {
    await expect(current(page)).toHaveAttribute("data-step", String(step));
    await page.clock.runFor(1500);
  }
  await expect(stepper(page)).toContainText("in 7 steps");
  expect(await entries()).toBe(before + 1);
  await button(page, "Play").click();
  await button(page, "Pause").click();
  await page.clock.runFor(5000);
  await expect(current(page)).toHaveAttribute("data-step", "0");
});

test("the other trees have their own transforms", async ({ page }) => {
  await open(page, "#s=4,5&view=steps&tree=genus");
  await button(page, "Add F").click();
  await expect(name(page)).toHaveText("⟨4, 5, 11⟩");
  await open(page, "#s=4,5&view=steps&tree=quasi");
  await button(page, "Quasi-ordinarize").click();
  await expect(name(page)).toHaveText("⟨5, 7, 8, 9⟩");
});

test("with nothing chosen, the stepper offers examples and a random semigroup", async ({ page }) => {
  await open(page, "#g=9&view=steps");
  await expect(button(page, "Ordinarize")).toBeDisabled();
  await expectAccessible(page);
  await button(page, "Random of genus 9").click();
  await expect(page.locator("[data-fact=genus] b")).toHaveText("9");
});

test("a click on the strip removes or fills, says why not, and can be undone", async ({ page }) => {
  await open(page, "#s=4,5&view=steps");
  await button(page, "Edit").click();
  await expect(editor(page).locator(".can-change")).toHaveText(["4", "5", "11"]);
  await disc(page, 8).click();
  await expect(page.getByRole("alert")).toContainText("8 = 4 + 4");
  await expectAccessible(page);
  await disc(page, 11).click();
  await expect(name(page)).toHaveText("⟨4, 5, 11⟩");
  await disc(page, 5).click();
  await expect(name(page)).toHaveText("⟨4, 9, 10, 11⟩");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(name(page)).toHaveText("⟨4, 5⟩");
  await expect(button(page, "Undo")).toBeDisabled();
  await expectFitsPhone(page);
});

test("going down by hand takes a generator above F and then a place below m", async ({ page }) => {
  await open(page, "#s=4,5&step=1&view=steps");
  await button(page, "Edit").click();
  await page.getByRole("button", { name: "Go down" }).click();
  await expect(editor(page).locator(".can-change")).toHaveText(["8", "9", "11", "12"]);
  await disc(page, 11).click();
  await expect(editor(page).locator(".can-change")).toHaveText(["4"]);
  await disc(page, 3).click();
  await expect(page.getByRole("alert")).toContainText("3 + 3 = 6");
  await disc(page, 4).click();
  await expect(name(page)).toHaveText("⟨4, 5⟩");
  await expect(editor(page)).toContainText("leaf");
  await button(page, "Undo").click();
  await expect(page).toHaveURL(/s=4,5&step=1/);
});

const LARGE = { "6,49": [6, 239], "333,555,757": [333, 84047], "20000..21000": [20000, 399999] };

for (const [generators, [m, frobenius]] of Object.entries(LARGE)) {
  test(`⟨${generators}⟩ opens with m and F in sight`, async ({ page }) => {
    await open(page, `#s=${generators}&view=steps`);
    for (const width of [1440, 390]) {
      await page.setViewportSize({ width, height: 900 });
      for (const [selector, number] of [[".multiplicity", m], [".frobenius", frobenius]] as const) {
        await expect(current(page).locator(selector)).toHaveText(String(number));
        await expect(current(page).locator(selector)).toBeInViewport({ ratio: 1 });
      }
    }
    await expect(current(page).locator(".words > span").first()).toBeInViewport({ ratio: 1 });
    await button(page, "Edit").click();
    await expect(editor(page).locator(".frobenius")).toHaveText(String(frobenius));
    expect(await page.locator("*").count()).toBeLessThan(2000);
  });
}

test("step 40,000 of 41,815 is one jump away", async ({ page }) => {
  await open(page, "#s=4,180738,234949,253363");
  await page.getByLabel("Step", { exact: true }).fill("40000");
  await page.keyboard.press("Enter");
  await expect(stepper(page)).toContainText("Step 40,000 of 41,815");
  await expect(current(page).locator(".multiplicity")).toHaveText("160004");
  await expect(page.locator("[data-fact=ordinarization_number] b")).toHaveText("1,815");
  await expectAccessible(page);
});
