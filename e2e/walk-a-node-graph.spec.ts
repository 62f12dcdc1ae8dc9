import { expect } from "@playwright/test";
import { ICON, WOOD } from "../test/ui/features/details/graph/wood-scene.ts";
import { visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

test("walk a material's node graph by keyboard, on a narrow screen", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await page.setViewportSize({ width: 320, height: 640 });
  await visit(page, { "wood.usda": `#usda 1.0\n${WOOD}`, "icon.svg": ICON }, "&prim=/Table");
  const button = viewer.button("Node graph of Wood");
  await button.press("Enter");
  await expect(viewer.row("Outputs of Wood")).toBeFocused();
  await viewer.press("ArrowDown", "Enter", "ArrowRight");
  await expect(viewer.row("Diffuse colour is fed by the rgb output of Wood texture.")).toBeFocused();
  await viewer.press("Enter");
  await expect(viewer.row("Wood texture")).toBeFocused();
  await expect(viewer.row("Wood texture")).toBeInViewport();

  await viewer.press("Tab");
  const drawn = page.getByRole("img", { name: "Diagram of Wood" }).locator("[data-current]");
  await expect(drawn).toContainText("Wood texture");
  await expect(drawn).toBeInViewport();
  await expect(drawn.locator("img")).toBeVisible();
  await expect(drawn.locator("img")).not.toHaveJSProperty("naturalWidth", 0);
  expect(await page.locator(".page").evaluate((element) => element.scrollWidth)).toBeLessThanOrEqual(320);
  await viewer.expectAccessible();
  await viewer.press("Escape");
  await expect(button).toBeFocused();
});
