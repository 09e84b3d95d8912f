// Finds and reads the parts of the tree.

import type { Locator, Page } from "@playwright/test";

export const node = (page: Page, generators: string): Locator =>
  page.locator(`[role=treeitem][data-semigroup="${generators}"]`);

export const selected = (page: Page): Locator => page.locator("[role=treeitem][aria-selected=true]");

export const press = (page: Page, name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();

export const choose = (page: Page, menu: string, label: string): Promise<unknown> =>
  page.getByRole("combobox", { name: menu, exact: true }).selectOption({ label });

export const fragment = (page: Page): string => new URL(page.url()).hash;

/** The minimal generators of each node that has an element, from top to bottom. */
export const drawn = (page: Page): Promise<(string | null)[]> =>
  page.getByRole("treeitem").evaluateAll((items) => items.map((item) => item.getAttribute("data-semigroup")));

export async function box(locator: Locator): Promise<{ x: number; y: number; width: number; height: number }> {
  const found = await locator.boundingBox();
  if (!found) throw new Error(`${String(locator)} is not on the page.`);
  return found;
}

/** Which of the numbers from 0 to `last` the generators give. */
export function elements(generators: number[], last: number): number[] {
  const found = [0];
  for (let n = 1; n <= last; n++) if (generators.some((generator) => found.includes(n - generator))) found.push(n);
  return found;
}
