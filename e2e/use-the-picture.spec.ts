import { expect } from "@playwright/test";
import { TOY, TOY_LOADED, visit } from "./support/scenes.ts";
import { isRed, test, withoutWebGl } from "./support/viewer.ts";

test("move the camera by keyboard, and pick and scrub by pointer", async ({ page, viewer }) => {
  await visit(page, TOY);
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.drawn();
  const ball = await viewer.shareOf(isRed);
  await viewer.tabTo(page.getByRole("toolbar", { name: "3D view" }));
  await viewer.press("+", "+");
  await expect.poll(() => viewer.shareOf(isRed)).toBeGreaterThan(ball * 1.5);
  await viewer.expectSpoken(expect.stringMatching(/^In view: .*ball/));
  await viewer.press("Home");
  await viewer.expectSpoken("The view now shows the whole scene.", expect.stringMatching(/^In view: /));
  await expect.poll(() => viewer.shareOf(isRed)).toBeCloseTo(ball, 2);

  await viewer.canvas.click();
  await viewer.expectSpoken("Ball selected.");
  await expect(viewer.row("Ball")).toHaveAttribute("aria-selected", "true");
  await viewer.canvas.click({ position: { x: 20, y: 20 } });
  await viewer.expectSpoken("Nothing selected.");

  const { width, height } = await viewer.slider.boundingBox();
  await viewer.slider.click({ position: { x: width * 0.92, y: height / 2 } });
  await viewer.expectSpoken("Ball: It rests.");
});

test("without WebGL, the words still work", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, TOY);
  await expect(page.getByText("The picture could not be drawn in this browser.")).toBeVisible();
  await viewer.slider.press("End");
  await viewer.expectSpoken(TOY_LOADED, "Ball: It rests.");
});
