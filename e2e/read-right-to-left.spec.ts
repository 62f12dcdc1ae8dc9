import { expect } from "@playwright/test";
import { TOY, visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

test("right to left, the tree and its arrow keys are mirrored, and time is not", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, TOY);
  await expect(viewer.row("Ball")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("dir", "ltr");
  // We ship no such language, so this does what its `dir` would.
  await page.locator(".stagevoice").evaluate((root) => root.setAttribute("dir", "rtl"));

  expect((await page.getByRole("tree").boundingBox()).x).toBeGreaterThan(page.viewportSize().width / 2);
  await viewer.row("Toy").press("ArrowRight");
  await expect(viewer.row("Toy")).toHaveAttribute("aria-expanded", "false");
  await viewer.row("Toy").press("ArrowLeft");
  await expect(viewer.row("Toy")).toHaveAttribute("aria-expanded", "true");
  await expect(page.getByRole("slider")).toHaveCSS("direction", "ltr");
});

test("a browser whose language is “C” gets English", async ({ page }) => {
  await withoutWebGl(page);
  await page.addInitScript(() => Object.defineProperty(navigator, "language", { value: "C" }));
  await visit(page, TOY);
  await expect(page.getByRole("combobox", { name: "Language" })).toHaveValue("en");
});
