import { expect } from "@playwright/test";
import { crowd } from "../test/worker/picked-layers.ts";
import { visit } from "./support/scenes.ts";
import { OVERVIEW, test } from "./support/viewer.ts";

test("keys and buttons cross the pages of 20,000 siblings", async ({ page, viewer }) => {
  const zebra = 'def "Last" (displayName = "Zèbre") {}';
  // Described, so that what is said doesn't depend on whether keys outrun generated descriptions.
  const fans = crowd(19_999, zebra).replaceAll(
    "{}",
    '{ string accessibility:default:description = "A fan." }',
  );
  await visit(page, { "crowd.usda": `#usda 1.0\n${fans}` }, "&prim=/Crowd/Fan_100");
  await viewer.expectSpoken("Scene loaded. Crowd.", OVERVIEW);
  await expect(page.getByRole("treeitem")).toHaveCount(101);
  await viewer.press("Tab", "Enter", "ArrowDown", "ArrowDown");
  await expect(viewer.row("Fan 102")).toBeFocused();
  await expect(viewer.row("Fan 102")).toHaveAttribute("aria-posinset", "102");
  await expect(viewer.row("Fan 102")).toHaveAttribute("aria-setsize", "20000");
  await viewer.press("ArrowUp", "ArrowUp");
  await expect(viewer.row("Fan 100")).toBeFocused();
  await viewer.press("z", "e");
  await expect(viewer.row("Zèbre")).toBeFocused();
  await expect(viewer.row("Zèbre")).toBeInViewport();

  await viewer.button("Previous page").click();
  await viewer.expectSpoken("Fan 19900 selected.");
  await expect(page.getByText("19,801 to 19,900 of 20,000")).toBeVisible();
  await page.getByText("Show more (100)").click();
  await expect(viewer.row("Fan 19901")).toHaveAttribute("aria-selected", "true");
  await viewer.expectAccessible();
});
