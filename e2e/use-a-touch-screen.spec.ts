import { expect } from "@playwright/test";
import { TOY, visit } from "./support/scenes.ts";
import { test } from "./support/viewer.ts";

test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true });

/** A screen reader's double-tap: a click, with no pointer and no focus. */
const doubleTap = (control) => control.dispatchEvent("click");

test("explore, play and read with taps and bare clicks alone", async ({ page, viewer }) => {
  await visit(page, TOY);
  await doubleTap(viewer.row("Mat"));
  await doubleTap(viewer.button("Expand"));
  await viewer.row("Felt").tap();
  await expect(viewer.row("Felt")).toHaveAttribute("aria-selected", "true");
  await doubleTap(viewer.button("Go to the parent"));
  await expect(viewer.row("Mat")).toHaveAttribute("aria-selected", "true");
  await doubleTap(viewer.row("Mat"));
  await expect(viewer.row("Felt")).toBeHidden();
  await doubleTap(viewer.button("Go to the details"));
  await expect(viewer.details.getByRole("heading", { name: "Details" })).toBeFocused();

  await doubleTap(viewer.button("Show the transcript"));
  await doubleTap(page.getByRole("option", { name: "Ball: It rests." }));
  await expect(viewer.slider).toHaveValue("60");
  await viewer.button("Previous cue").tap();
  await doubleTap(viewer.button("Next frame"));
  await expect(viewer.slider).toHaveValue("37");
  await viewer.slider.tap({ position: { x: 2, y: 20 } });
  await expect(viewer.slider).toHaveValue("0");

  const controls = page
    .locator(".objects, .playback, .transcript")
    .locator("button, select, input, .row, .twisty, .cue");
  const sizes = await controls.evaluateAll((all) =>
    all.map((control) => [control.outerHTML, Math.min(control.offsetWidth, control.offsetHeight)]),
  );
  expect(sizes.length).toBeGreaterThan(20);
  expect(sizes.filter(([, size]) => size < 44)).toEqual([]);
  expect(await page.locator(".page").evaluate((element) => element.scrollWidth)).toBeLessThanOrEqual(320);
  await viewer.expectAccessible();
});
