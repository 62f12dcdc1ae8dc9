import { expect } from "@playwright/test";
import { asFile, TOY, TOY_LOADED, usdz, visit } from "./support/scenes.ts";
import { isBlue, isGreen, isHighlight, isRed, OVERVIEW, test } from "./support/viewer.ts";

test("pick a usdz, walk it, play it and repaint it, by keyboard", async ({ page, viewer }) => {
  await visit(page, { "empty.usda": "#usda 1.0" });
  await viewer.expectSpoken("Scene loaded. Empty.", OVERVIEW);
  await viewer.drawn();
  await viewer.pick("Open file", asFile("toy.usdz", usdz(TOY)));
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.drawn(2);
  expect(await viewer.shareOf(isRed)).toBeGreaterThan(0.01);
  await expect.poll(() => viewer.shareOf(isGreen)).toBeGreaterThan(0.02);
  expect(await viewer.shareOf(isHighlight)).toBe(0);

  await viewer.tabTo(viewer.row("Toy"));
  await viewer.press("b");
  await expect(viewer.row("Ball")).toBeFocused();
  await expect.poll(() => viewer.shareOf(isHighlight)).toBeGreaterThan(0.001);

  await viewer.tabTo(viewer.slider);
  await viewer.press("Space");
  await viewer.expectSpoken("Ball: It bounces.", "It bounces.", "It rests.");
  await expect(viewer.slider).toHaveAttribute("aria-valuetext", "3 seconds of 3 seconds");
  await viewer.press("PageDown");
  await viewer.expectSpoken("Ball: It bounces.");

  await viewer.tabTo(page.getByRole("radio", { name: "red" }));
  await viewer.press("ArrowUp");
  await viewer.expectSpoken("The variant paint is now blue. Ball. A blue ball.");
  await expect.poll(() => viewer.shareOf(isBlue)).toBeGreaterThan(0.01);
  await expect(viewer.slider).toHaveValue("48");
  await viewer.expectAccessible();
});
