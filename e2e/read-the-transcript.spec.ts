import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { ticking } from "../test/worker/picked-layers.ts";
import { visit } from "./support/scenes.ts";
import { test } from "./support/viewer.ts";

test("read a long transcript by keyboard, watch it follow, and download it", async ({ page, viewer }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await visit(page, { "clock.usda": `#usda 1.0\n${ticking(250)}` });
  const cue = (number) => page.getByRole("option", { name: `Clock: Tick ${number}`, exact: true });
  await viewer.button("Show the transcript").press("Enter");
  await viewer.press("Tab", ...Array(10).fill("PageDown"), "ArrowUp");
  await expect(cue(100)).toBeFocused();
  await expect(cue(100)).toBeInViewport();
  await viewer.press("Enter");
  await expect(viewer.slider).toHaveValue("99");
  await expect(cue(100)).toHaveAttribute("aria-current", "true");
  await viewer.expectAccessible();

  await viewer.button("Play").press("Enter");
  const scrolled = () => page.locator(".page").evaluate((element) => element.scrollTop + window.scrollY);
  const before = await scrolled();
  await expect(cue(200)).toBeAttached();
  await expect(viewer.button("Pause")).toBeFocused();
  expect(await scrolled()).toBe(before);
  await viewer.press("Enter");

  const download = page.waitForEvent("download");
  await viewer.button("Download as WebVTT").press("Enter");
  const file = readFileSync(await (await download).path(), "utf8");
  expect(file).toContain("00:04:09.000 --> 00:04:10.000\n<v Clock>Tick 250\n");
});
