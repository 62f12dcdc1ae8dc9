import { join } from "node:path";
import { expect } from "@playwright/test";
import { TOY, TOY_LOADED, usdz, writeFolder } from "../support/scenes.ts";
import { isBlue, isGreen, isHighlight, isRed, OVERVIEW } from "../support/viewer.ts";
import { startHost } from "./rig/host.ts";
import { test, VIEWER } from "./rig/test.ts";

test("pick a usdz, see it, walk it, play it, scrub it, repaint it and rename its ball", async ({ user }) => {
  const host = await startHost(VIEWER, { "empty.usda": "#usda 1.0" });
  const folder = writeFolder(test.info().outputPath(), { "toy.usdz": usdz(TOY) });
  const sees = (isColour, share) => expect.poll(() => user.shareOf(isColour)).toBeGreaterThan(share);
  const time = () => user.evaluate(() => focused().getAttribute("aria-valuetext"));

  await user.visits(`${host}?src=empty.usda`);
  await user.hears("Scene loaded. Empty.", OVERVIEW);
  await user.picks(join(folder, "toy.usdz"));
  await user.hears(TOY_LOADED);
  await sees(isRed, 0.01);
  await sees(isGreen, 0.02);
  expect(await user.shareOf(isHighlight)).toBe(0);

  await user.tabsTo("treeitem Toy");
  for (const [key, row] of [
    ["ArrowDown", "Ball"],
    ["ArrowLeft", "Toy"],
    ["ArrowRight", "Ball"],
    ["Home", "Toy"],
    ["b", "Ball"],
  ]) {
    await user.press(key);
    await user.isOn(`treeitem ${row}`);
  }
  await sees(isHighlight, 0.001);

  await user.tabsTo("slider Timeline");
  await user.press("Space");
  await user.hears("Ball: It bounces.", "It bounces.", "It rests.");
  await expect.poll(time).toBe("3 seconds of 3 seconds");
  await user.press("PageDown");
  await user.hears("Ball: It bounces.");
  expect(await time()).toBe("2 seconds of 3 seconds");

  await user.tabsTo("radio red");
  await user.press("ArrowUp");
  await user.hears("The variant paint is now blue. Ball. A blue ball.");
  await sees(isBlue, 0.01);

  await user.tabsTo("treeitem Ball", "Shift+Tab");
  await user.press("F2");
  await user.isOn("textbox Label");
  await user.press(..."Marble", "Enter");
  await user.hears(expect.stringContaining("Marble"));
  await user.tabsTo("treeitem Marble", "Shift+Tab");
});
