import { expect } from "@playwright/test";
import { TOY, TOY_LOADED, visit } from "./support/scenes.ts";
import { test } from "./support/viewer.ts";

test("read the keyboard help, and come back", async ({ page, viewer }) => {
  await visit(page, TOY);
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.tabTo(viewer.button("Keyboard help"));
  await viewer.press("Enter");
  await expect(page.getByRole("dialog", { name: "Keyboard help" }).getByRole("table")).toHaveCount(5);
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
