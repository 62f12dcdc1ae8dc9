import { expect } from "@playwright/test";
import { ROOM } from "../test/ui/features/explore/room.ts";
import { TOY, TOY_LOADED, visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

test("take the tour and move through space by keyboard, without WebGL", async ({ page, viewer }) => {
  async function expectAnswer(key, words) {
    await viewer.press(key);
    await viewer.expectSpoken(words);
  }
  await withoutWebGl(page);
  await visit(page, { "room.usda": `#usda 1.0\n${ROOM}` });
  await viewer.expectSpoken("Scene loaded. Room. A bare room.");
  await viewer.tabTo(viewer.button("Start the tour"));
  await expectAnswer("Enter", "Stop 1 of 5. Room. A bare room.");
  await expectAnswer("Enter", "Stop 2 of 5. Lamp. It is lit.");
  await expectAnswer("t", "Stop 3 of 5. Crate. A wooden crate.");
  await viewer.expectAccessible();
  await expectAnswer("Escape", "You have left the tour.");
  await expect(viewer.row("Crate")).toHaveAttribute("aria-selected", "true");

  await viewer.press("Tab");
  await expectAnswer("ArrowLeft", "To the left: Ball.");
  await expectAnswer("ArrowLeft", "Nothing to the left.");
  await expectAnswer("l", expect.stringMatching(/^Ball\. .*o’clock/));
  await expectAnswer("v", expect.stringContaining("2 stools"));
});

test("hear what is under the pointer, and what is in view after a drag", async ({ page, viewer }) => {
  await visit(page, TOY);
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.drawn();
  const { x, y, width, height } = await viewer.canvas.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 30, y + height / 2, { steps: 2 });
  await page.mouse.up();
  await viewer.expectSpoken(expect.stringMatching(/^In view: .*ball/));

  await viewer.button("Explore by finger or pointer").press("Enter");
  await viewer.expectSpoken(expect.stringMatching(/^Move over the picture/));
  await page.mouse.move(x + 20, y + 20);
  await viewer.expectSpoken("Background.");
  await page.mouse.move(x + width / 2, y + height / 2);
  await viewer.expectSpoken("Ball.");
});
