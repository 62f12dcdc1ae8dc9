import { expect } from "@playwright/test";
import { asFile, TOY, TOY_LOADED, visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

test("a reload keeps the settings, the language and the place", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, TOY);
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.button("Settings").click();
  await viewer.button("Reset all settings").click();
  await viewer.expectSpoken("The settings are back to their defaults.");
  await expect(page.getByRole("dialog").locator("[aria-live]", { hasText: "defaults" })).toHaveCount(1);
  await page.getByRole("radio", { name: "Dark", exact: true }).check();
  await viewer.press("Escape");
  await viewer.row("Ball").click();
  await page.getByRole("radio", { name: "blue" }).check();
  await viewer.slider.press("PageUp");
  await page.getByRole("combobox", { name: "Language" }).selectOption("fr");
  await expect(page).toHaveURL(/[?&]t=24/);
  await expect(page).toHaveURL(/[?&]variant=.*blue/);

  await page.reload();
  await expect(viewer.row("Ball")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("radio", { name: "blue" })).toBeChecked();
  await expect(page.getByRole("slider")).toHaveValue("24");
  await expect(page.locator("html")).toHaveAttribute("lang", "fr");
  await expect(page.locator(".stagevoice")).toHaveCSS("color-scheme", "dark");

  await page.goto(`${page.url()}&lang=en`);
  await viewer.pick("Open file", asFile("mine.usda", '#usda 1.0\ndef "Mine" {}'));
  await expect(page).toHaveURL(/\/\?lang=en$/);
});
