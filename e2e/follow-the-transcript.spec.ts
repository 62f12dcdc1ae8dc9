import { expect } from "@playwright/test";
import { ticking } from "../test/worker/picked-layers.ts";
import { visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const cue = (page, number) => page.getByRole("option", { name: `Clock: Tick ${number}`, exact: true });
const list = (page) => page.getByRole("listbox", { name: "Cues" });

test.beforeEach(async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, { "clock.usda": `#usda 1.0\n${ticking(900)}` });
  await viewer.button("Show the transcript").click();
});

async function scrollAway(page) {
  await list(page).hover();
  await page.mouse.wheel(0, 10_000);
  await expect(cue(page, 100)).toBeInViewport({ ratio: 0.9 });
}

test("after scrolling, the button and C each bring back the current cue", async ({ page, viewer }) => {
  await scrollAway(page);
  await viewer.button("Show the current cue").click();
  await expect(cue(page, 1)).toBeInViewport();

  await cue(page, 1).focus();
  await scrollAway(page);
  await viewer.press("c");
  await expect(cue(page, 1)).toBeInViewport();
});

test("after scrolling, a seek during playback makes the list follow again", async ({ page, viewer }) => {
  await viewer.button("Play").click();
  await expect(viewer.button("Pause")).toBeVisible();
  await scrollAway(page);
  await viewer.slider.click();
  await expect(list(page).locator("[data-active]")).toBeInViewport();
  await expect(viewer.button("Pause")).toBeVisible();
});

test("after a click or C, the page turns with the playhead and the focus stays", async ({ page, viewer }) => {
  await cue(page, 99).click();
  await viewer.press("Space");
  await expect(cue(page, 200)).toBeAttached();
  await expect(list(page).locator("[data-active]")).toBeInViewport();
  await expect(cue(page, 99)).toBeFocused();

  await viewer.press("Space", "End", ...Array(10).fill("PageUp"), "ArrowUp", "Enter", "Home");
  await expect(cue(page, 1)).toBeFocused();
  await viewer.press("c", "Space");
  await expect(cue(page, 900)).toBeAttached();
  await expect(cue(page, 799)).toBeFocused();
  await viewer.expectAccessible();
});
