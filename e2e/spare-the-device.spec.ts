import { expect } from "@playwright/test";
import { nativeInstances, pointInstances } from "../bench/scenes.ts";
import { countDrawCalls, letFramesPass } from "./support/draw-calls.ts";
import { TOY, visit } from "./support/scenes.ts";
import { test } from "./support/viewer.ts";

/** Waits until a stretch of the browser's frames passes with nothing drawn, and gives the count of calls by then. */
async function untilStill(page, drawCalls) {
  const drawnInAStretch = async () => {
    const before = await drawCalls();
    await letFramesPass(page, 45);
    return (await drawCalls()) - before;
  };
  await expect.poll(drawnInAStretch).toBe(0);
  return drawCalls();
}

test("paused and untouched, the picture draws nothing", async ({ page, viewer }) => {
  const drawCalls = await countDrawCalls(page, true);
  await visit(page, TOY, "&prim=/Toy/Ball");
  await viewer.drawn();
  const loaded = await untilStill(page, drawCalls);
  await viewer.button("Play").press("Enter");
  await expect.poll(drawCalls).toBeGreaterThan(loaded);
  await viewer.button("Pause").press("Enter");
  const paused = await untilStill(page, drawCalls);
  await letFramesPass(page, 150);
  expect(await drawCalls()).toBe(paused);
});

for (const layerOf of [pointInstances, nativeInstances]) {
  test(`draw calls don't grow with the number of ${layerOf.name}`, async ({ page, viewer }) => {
    const drawCalls = await countDrawCalls(page, true);
    async function callsInAFrame(count) {
      await visit(page, { [`${count}.usda`]: layerOf(count) });
      await viewer.drawn();
      const before = await untilStill(page, drawCalls);
      // Unlike a move of the camera, which may be drawn as a draft first, this makes exactly one frame.
      await page.emulateMedia({ colorScheme: count > 4 ? "light" : "dark" });
      await expect.poll(drawCalls).toBeGreaterThan(before);
      return (await untilStill(page, drawCalls)) - before;
    }
    expect(await callsInAFrame(4)).toBe(await callsInAFrame(2000));
  });
}
