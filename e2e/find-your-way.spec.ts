import { expect } from "@playwright/test";
import { TOY, TOY_LOADED, visit } from "./support/scenes.ts";
import { test } from "./support/viewer.ts";

test("read the keyboard help, and come back", async ({ page, viewer }) => {
  await visit(page, TOY);
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.tabTo(viewer.button("Keyboard help"));
  await viewer.press("Enter");
  await expect(page.getByRole("dialog", { name: "Keyboard help" }).getByRole("table")).toHaveCount(9);
  await viewer.expectAccessible();
  await viewer.press("Escape");
  await expect(viewer.button("Keyboard help")).toBeFocused();
});

test("use a dark, narrow phone", async ({ page, viewer }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, TOY, "&prim=/Toy/Ball&t=12");
  await viewer.drawn();
  expect(await page.locator(".page").evaluate((element) => element.scrollWidth)).toBeLessThanOrEqual(320);
  await viewer.press("Tab", "Tab", "Tab", "Enter");
  await expect(viewer.details).toBeFocused();
  await viewer.expectAccessible();
});

test("move onto a tooltip, and dismiss it from elsewhere", async ({ page, viewer }) => {
  await visit(page, TOY);
  const button = viewer.button("Next cue");
  const tip = () => button.evaluate((element) => getComputedStyle(element, "::after").content);
  await button.hover();
  const { x, y, width } = await button.boundingBox();
  await page.mouse.move(x + width / 2, y - 16, { steps: 20 });
  expect(await tip()).toContain("Next cue");
  await viewer.press("Escape");
  expect(await tip()).toBe("none");
  await page.mouse.move(0, 0);
  await button.hover();
  expect(await tip()).toContain("Next cue");
});
