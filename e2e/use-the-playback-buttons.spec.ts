import { expect } from "@playwright/test";
import { ticking } from "../test/worker/picked-layers.ts";
import { visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const CLOCK = { "clock.usda": `#usda 1.0\n${ticking(600)}` };
const hasTooltip = (button) =>
  button.evaluate((element) => getComputedStyle(element, "::after").content !== "none");

test.beforeEach(({ page }) => withoutWebGl(page));

test("Shift and Space plays and pauses from a button, without pressing it", async ({ page, viewer }) => {
  await visit(page, CLOCK);
  for (const name of ["Pause", "Play"]) {
    await viewer.button("Loop").press("Shift+Space");
    await expect(viewer.button(name)).toBeVisible();
    await expect(viewer.button("Loop")).toHaveAttribute("aria-pressed", "false");
  }
});

test("a tooltip shows under the mouse, stays while the mouse is on it, and Escape hides it", async ({
  page,
  viewer,
}) => {
  await visit(page, CLOCK);
  const next = viewer.button("Next cue");
  await next.hover();
  const { x, y } = await next.boundingBox();
  await page.mouse.move(x + 10, y - 12, { steps: 10 });
  expect(await hasTooltip(next)).toBe(true);
  await viewer.press("Escape");
  expect(await hasTooltip(next)).toBe(false);
});

test.describe("on a narrow touch screen", () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true });

  test("a tap leaves no tooltip, and the next tap reaches the slider", async ({ page, viewer }) => {
    await visit(page, CLOCK);
    const next = viewer.button("Next cue");
    await next.tap();
    expect(await hasTooltip(next)).toBe(false);
    const [button, slider] = [await next.boundingBox(), await viewer.slider.boundingBox()];
    await page.touchscreen.tap(button.x + button.width / 2, slider.y + slider.height - 4);
    await expect.poll(async () => Number(await viewer.slider.inputValue())).toBeGreaterThan(10);
  });

  for (const lang of ["en", "fr"]) {
    test(`no tooltip makes the page scroll sideways, in ${lang}`, async ({ page, viewer }) => {
      await visit(page, CLOCK, `&lang=${lang}`);
      await page.locator(".transcript .disclosure").press("Enter");
      await expect(page.getByRole("listbox")).toBeVisible();
      const buttons = await page.locator(":is(.playback-options, .pager) .icon-button").all();
      expect(buttons.length).toBeGreaterThan(8);
      await viewer.press("Tab");
      for (const button of buttons) {
        await button.focus();
        expect(await hasTooltip(button)).toBe(true);
        expect(await page.locator(".page").evaluate((element) => element.scrollWidth)).toBeLessThanOrEqual(
          320,
        );
      }
    });
  }
});
