import { readFileSync } from "node:fs";
import { expect, open, test } from "./support/index.js";
import { box, choose, drawn, elements, fragment, node, press, selected } from "./support/tree.js";

const ROOT = "7,8,9,10,11,12,13";

test("the first view is Figure 1, whole, in columns by depth", async ({ page }) => {
  await open(page);
  await expect(page.getByRole("treeitem")).toHaveCount(23);
  const figure = readFileSync("tests/data/figure1.jsonl", "utf8").trim().split("\n");
  const papers = figure.map((line) => String((JSON.parse(line) as { elements_to_12: number[] }).elements_to_12));
  const ours = (await drawn(page)).map((text) => String(elements(String(text).split(",").map(Number), 12)));
  expect(ours.sort()).toEqual(papers.sort());
  for (const item of await page.getByRole("treeitem").all()) await expect(item).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator(".headings > div")).toHaveText([/number 0\D*1$/, /number 1\D*12$/, /2\D*9$/, /3\D*1$/]);
  await expect(node(page, "2,13")).toHaveAttribute("aria-level", "4");
  await expect(node(page, "2,13")).not.toHaveAttribute("aria-expanded");
  await expect(node(page, "4,5")).toHaveAccessibleName("⟨4, 5⟩, depth 2");
});

test("the hint stays dismissed", async ({ page }) => {
  await open(page);
  await press(page, "Dismiss this hint");
  await open(page);
  await expect(page.getByRole("treeitem")).toHaveCount(23);
  await expect(page.getByText("Each strip is a semigroup")).toHaveCount(0);
});

for (const layout of ["figure", "outline"]) {
  test(`a node folds and unfolds under the pointer in the ${layout}`, async ({ page }) => {
    await open(page, `#layout=${layout}`);
    const parent = node(page, "6,8,9,10,11,13");
    const before = await box(parent);
    const handle = await box(parent.locator(".handle"));
    for (const [isOpen, count, text] of [["false", 16, "+6"], ["true", 23, "−"]] as const) {
      await page.mouse.click(handle.x + 5, handle.y + 5);
      await expect(parent).toHaveAttribute("aria-expanded", isOpen);
      await expect(page.getByRole("treeitem")).toHaveCount(count);
      await expect(parent.locator(".handle")).toHaveText(text);
      expect(await box(parent)).toEqual(before);
    }
    await press(page, "Collapse all");
    await expect.poll(() => drawn(page)).toEqual([ROOT]);
    await expect(node(page, ROOT)).toHaveAccessibleName(/hidden children: 12/);
    await press(page, "Expand all");
    await expect(page.getByRole("treeitem")).toHaveCount(23);
  });
}

test("the selection climbs the tree with the stepper", async ({ page }) => {
  await open(page);
  await node(page, "4,5").click();
  for (const generators of ["5,8,9,11,12", ROOT]) {
    await press(page, "Ordinarize");
    await expect(selected(page)).toHaveAttribute("data-semigroup", generators);
  }
  await press(page, "Back");
  await expect(selected(page)).toHaveAttribute("data-semigroup", "5,8,9,11,12");
  expect(fragment(page)).toBe("#s=4,5&step=1");
});

test("the keys are those of the WAI-ARIA tree", async ({ page }) => {
  await open(page);
  await node(page, ROOT).focus();
  for (const [key, focused, count] of [
    ["End", "4,9,10,11", 23],
    ["ArrowUp", "4,5", 23],
    ["ArrowLeft", "5,8,9,11,12", 23],
    ["ArrowLeft", "5,8,9,11,12", 22],
    ["ArrowDown", "4,9,10,11", 22],
    ["*", "4,9,10,11", 23],
    ["Home", ROOT, 23],
    ["Enter", ROOT, 1],
    ["ArrowRight", ROOT, 23],
    ["ArrowRight", "6,7,8,9,10", 23],
  ] as const) {
    await page.keyboard.press(key);
    await expect(node(page, focused), key).toBeFocused();
    await expect(selected(page)).toHaveAttribute("data-semigroup", focused);
    await expect(page.getByRole("treeitem")).toHaveCount(count);
  }
});

test("keys that come faster than the page renders all take effect", async ({ page }) => {
  await open(page, "#s=4,5");
  await selected(page).focus();
  await selected(page).evaluate((item) => {
    for (const key of ["ArrowLeft", "ArrowLeft", "ArrowDown"]) item.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  });
  await expect(selected(page)).toHaveAttribute("data-semigroup", "4,9,10,11");
  await expect(page.getByRole("treeitem")).toHaveCount(22);
});

test("the focus stays on a node that is folded without being selected", async ({ page }) => {
  await open(page);
  const parent = node(page, "6,8,9,10,11,13");
  await parent.focus();
  for (const [key, isOpen] of [["ArrowLeft", "false"], ["ArrowRight", "true"]]) {
    await page.keyboard.press(key);
    await expect(parent).toHaveAttribute("aria-expanded", isOpen);
    await expect(parent).toBeFocused();
  }
});

test("dragging pans, the wheel and the buttons zoom, and Fit undoes it", async ({ page }) => {
  await open(page);
  const leaf = node(page, "4,5");
  const start = await box(leaf);
  await page.mouse.move(start.x + 20, start.y + 10);
  await page.mouse.down();
  await page.mouse.move(start.x - 80, start.y - 40, { steps: 4 });
  await page.mouse.up();
  expect((await box(leaf)).x).toBeCloseTo(start.x - 100, 0);
  await expect(selected(page)).toHaveCount(0);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(async () => (await box(leaf)).width / start.width).toBeCloseTo(1.35, 1);
  await press(page, "Zoom out");
  await expect.poll(async () => (await box(leaf)).width / start.width).toBeCloseTo(0.9, 1);
  await page.locator(".tree-map").hover();
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await box(leaf)).width / start.width).toBeGreaterThan(1);
  await press(page, "Fit");
  await expect.poll(() => box(leaf)).toEqual(start);
});

test("a phone gets the outline, which a pinch zooms", async ({ browser, site }) => {
  const context = await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const page = await context.newPage();
  await open(page, site);
  await expect(page.getByRole("tree")).toHaveAttribute("data-layout", "outline");
  await node(page, "6,7,8,9,10").tap();
  const before = await box(selected(page));
  const touch = await context.newCDPSession(page);
  const fingers = (spread: number) => [-spread, spread].map((x, id) => ({ x: 220 + x, y: before.y + 60, id }));
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
  for (const spread of [40, 50, 60]) await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(spread) });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(async () => (await box(node(page, "4,5"))).height).toBeGreaterThan(1.3 * before.height);
  await context.close();
});

test("the genus goes from 0 to the limit, and refuses the rest by name", async ({ page }) => {
  await open(page, "#s=4,5");
  const genus = page.getByLabel("Genus", { exact: true });
  for (const [text, count] of [["0", "1 semigroup"], ["250", "23,376 shown"]]) {
    await genus.fill(text);
    await genus.press("Enter");
    await expect(page.locator(".tree-count")).toHaveText(count);
    expect(fragment(page)).toBe(`#g=${text}`);
  }
  await genus.fill("251");
  await genus.press("Enter");
  await expect(page.getByRole("alert")).toContainText("from 0 to 250");
});

test("an edge shows its swap when pointed at", async ({ page }) => {
  await open(page);
  const child = await box(node(page, "4,5"));
  await page.mouse.move(child.x - 12, child.y + child.height / 2);
  await expect(page.getByRole("tooltip")).toContainText("To the parent: remove 4, add 11");
});

test("switching tree, layout or labels keeps the semigroup in view", async ({ page }) => {
  await open(page, "#s=5,7");
  for (const [menu, option, level] of [
    ["Layout", "Figure", "5"],
    ["Labels", "Apéry set", "5"],
    ["Tree", "All genera", "13"],
    ["Layout", "Outline", "13"],
    ["Tree", "Quasi-ordinarization", "4"],
  ]) {
    await choose(page, menu, option);
    await expect(node(page, "5,7")).toHaveAttribute("aria-level", level);
    await expect(selected(page)).toBeInViewport();
  }
});

test("a subtree becomes the root, travels in the link, and the breadcrumb leads out", async ({ page }) => {
  await open(page, "#s=6,8..11,13");
  await press(page, "Show only this subtree");
  await page.reload();
  await expect(page.getByRole("treeitem")).toHaveCount(8);
  await expect(selected(page)).toHaveAttribute("aria-level", "1");
  await page.getByRole("navigation", { name: "From the root" }).getByRole("button").first().click();
  await expect(page.getByRole("treeitem")).toHaveCount(23);
});

test("a highlight counts by depth, goes into folded branches, and hides the others", async ({ page }) => {
  await open(page, "#open=0");
  await choose(page, "Highlight", "Symmetric");
  await expect(page.locator(".find-bar")).toContainText(/6 matches\. 2 at depth\s1 · 3 at depth\s2 · 1 at depth\s3/);
  await press(page, "Previous match");
  await expect(selected(page)).toHaveAttribute("data-semigroup", "4,5");
  await press(page, "Next match");
  await expect(selected(page)).toHaveAttribute("data-semigroup", "6,7,8,9,10");
  await open(page, "#highlight=multiplicity&equals=2");
  await page.getByLabel("Hide other branches").check();
  await expect(page.getByRole("treeitem")).toHaveCount(4);
});

test("a breadcrumb that does not fit keeps its ends, and cuts no number at the left", async ({ page }) => {
  for (const [width, link] of [[1440, "#s=11,23"], [1024, "#s=45,62..89,91..106"], [390, "#s=6,9,20"]] as const) {
    await page.setViewportSize({ width, height: 800 });
    await open(page, link);
    const crumbs = page.getByRole("navigation", { name: "From the root" }).getByRole("button");
    await expect(crumbs.first()).toBeInViewport({ ratio: 0.99 });
    await expect(crumbs.last()).toBeInViewport({ ratio: 0.99 });
    const root = await box(crumbs.first());
    for (const crumb of (await crumbs.all()).slice(1)) {
      expect((await box(crumb)).x, link).toBeGreaterThanOrEqual(root.x + root.width);
    }
  }
});
