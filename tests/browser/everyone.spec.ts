// Every view, for everyone: axe-core in light and dark, a phone's width, and the keyboard alone.

import type { Page } from "@playwright/test";
import { expect, expectAccessible, expectFitsPhone, open, test } from "./support/index.js";

const PANELS = ["build", "apart", "pairs", "sumset", "intervals", "lattice", "trees", "basics"];

const LINKS = [
  "#g=6",
  "#s=4,5&step=1",
  "#s=6,9,20",
  "#g=5&tree=genus&labels=generators",
  "#g=7&tree=quasi&layout=outline&highlight=symmetric",
  "#s=4,6",
  "#s=4,5&present=1",
  "#s=4,5&embed=1",
  "#view=steps",
  "#s=6,9,20&view=steps&step=2",
  "#s=333,555,757&view=steps",
  "#s=4,7&view=steps&present=1",
  "#s=4,7&view=steps&step=1&ask=1",
  "#g=20&view=counts",
  ...PANELS.map((panel) => `#g=16&s=6,8,10,25&view=structure&omega=3..5&panel=${panel}`),
  "#g=16&view=structure&omega=2,5&b=0,1,3",
  "#g=130&view=structure&omega=2,41",
  "#g=130&view=structure&omega=2,41&panel=pairs",
  "#s=333,555,757&view=structure&panel=apart",
  ...Array.from({ length: 12 }, (_, index) => `#view=tour&scene=${index + 1}`),
  "#view=tour&scene=10&present=1",
];

/** Pictures may scroll within themselves, but no page or pane that holds text does. */
async function expectFineOnPhone(page: Page): Promise<void> {
  await expectFitsPhone(page);
  const overflow = () => page.locator(".stage.page, .side, dialog").evaluateAll((all) => Math.max(0, ...all.map((it) => it.scrollWidth - it.clientWidth)));
  await expect.poll(overflow, { message: "sideways scrolling of a pane" }).toBe(0);
  await expectAccessible(page);
}

for (const link of LINKS) {
  test(`${link} passes axe-core and fits a phone`, async ({ page }) => {
    test.slow(/view=counts|scene=7/.test(link), "axe-core takes long over the table of counts");
    await open(page, link);
    await expect(page.locator(".structure progress")).toHaveCount(0);
    await expectAccessible(page);
    await expectFineOnPhone(page);
  });
}

for (const [link, ...names] of [
  ["#s=4,5", "?"],
  ["#s=4,5", "?", "Show the QR code"],
  ["#s=4,5", "Export"],
  ["#s=4,5", "Copy link"],
  ["#s=4,5&view=steps&ask=1", "4, an element", "6, a gap"],
]) {
  test(`${link} passes axe-core and fits a phone after ${names.join(" and ")}`, async ({ page }) => {
    await open(page, link);
    for (const name of names) await page.getByRole("button", { name, exact: true }).click();
    await expectAccessible(page);
    await expectFineOnPhone(page);
  });
}

for (const link of ["#s=4,5", "#s=4,5&view=steps", "#view=counts", "#g=16&view=structure&omega=3..5", "#view=tour&scene=8"]) {
  test(`Tab reaches every control of ${link}, shows where it is, and gets out again`, async ({ page }) => {
    await open(page, link);
    const stops = await page.evaluate(() => {
      const controls = [...document.querySelectorAll<HTMLElement>("button, a[href], input, select, summary, [tabindex]")];
      const isFolded = (it: HTMLElement) => it.closest("details:not([open])") !== null && it.tagName !== "SUMMARY";
      const isStop = (it: HTMLElement) => it.tabIndex >= 0 && !it.matches(":disabled") && it.checkVisibility({ visibilityProperty: true }) && !isFolded(it);
      return controls.filter(isStop).map((it) => (it.dataset.unreached = "")).length;
    });
    expect(stops).toBeGreaterThan(10);
    const unmarked: string[] = [];
    // Chromium also stops at a pane that scrolls and holds no control.
    for (let press = 0; press < stops + 5; press++) {
      await page.keyboard.press("Tab");
      unmarked.push(
        ...(await page.evaluate(() => {
          const focused = document.activeElement as HTMLElement;
          if (!("unreached" in focused.dataset)) return [];
          delete focused.dataset.unreached;
          const isOutlined = (it: Element) => getComputedStyle(it).outlineStyle !== "none";
          return [focused, ...focused.querySelectorAll("*")].some(isOutlined) ? [] : [focused.outerHTML.slice(0, 120)];
        })),
      );
    }
    expect(await page.locator("[data-unreached]").evaluateAll((all) => all.map((it) => it.outerHTML.slice(0, 120)))).toEqual([]);
    expect(unmarked, "focused without an outline").toEqual([]);
  });
}
