import { expect } from "@playwright/test";
import { TOY, TOY_LOADED, visit } from "./support/scenes.ts";
import { isGreen, isRed, test } from "./support/viewer.ts";

const isBlack = (r, g, b) => r + g + b === 0;
const isWhite = (r, g, b) => r + g + b === 765;
const isStripe = (r, g, b) => r === 255 && g === 255 && b < 100;

test("see the scene in high contrast, and the selection alone", async ({ page, viewer }) => {
  const share = (isColour) => expect.poll(() => viewer.shareOf(isColour));
  await visit(page, TOY);
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.drawn();

  await viewer.button("High-contrast picture").click();
  await viewer.expectSpoken("The picture is in high contrast, with outlines.");
  await share(isWhite).toBeGreaterThan(0.5);
  await share(isBlack).toBeGreaterThan(0.005);
  await page.emulateMedia({ colorScheme: "dark" });
  await share(isBlack).toBeGreaterThan(0.5);
  await share(isWhite).toBeGreaterThan(0.005);
  // The mat has its texture's hue, and the ball is one flat tone.
  await share(isGreen).toBeGreaterThan(0.03);
  const ball = await viewer.shareOf(isRed);
  const flat = await viewer.shareOf((r, g, b) => r === 255 && g < 40 && b < 40);
  expect(flat).toBeGreaterThan(Math.max(0.02, ball * 0.9));

  await viewer.canvas.click();
  await viewer.expectSpoken("Ball selected.");
  await share(isStripe).toBeGreaterThan(ball * 0.25);
  await share(isRed).toBeLessThan(ball * 0.7);

  await viewer.button("Show only the selection").click();
  await viewer.expectSpoken("The picture shows only the selection.");
  await share(isGreen).toBeLessThan(0.0005);
  await share(isRed).toBeGreaterThan(ball * 0.9);
  await viewer.canvas.click({ position: { x: 20, y: 80 } });
  await viewer.expectSpoken("Nothing selected.");
  await share(isGreen).toBeGreaterThan(0.03);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true });

  test("tap, pinch, pan and orbit, and swipe past the picture", async ({ page, viewer }) => {
    await visit(page, TOY);
    await viewer.expectSpoken(TOY_LOADED);
    await viewer.drawn();
    await viewer.canvas.tap();
    await viewer.expectSpoken("Ball selected.");
    const ball = await viewer.shareOf(isRed);

    const session = await page.context().newCDPSession(page);
    /** Each finger goes from one offset from the picture's middle to another. */
    async function drag(...fingers) {
      const { x, y, width, height } = await viewer.canvas.boundingBox();
      for (let step = 0; step <= 5; step++) {
        const touchPoints = fingers.map(([fromX, fromY, toX, toY]) => ({
          x: x + width / 2 + fromX + ((toX - fromX) * step) / 5,
          y: y + height / 2 + fromY + ((toY - fromY) * step) / 5,
        }));
        await session.send("Input.dispatchTouchEvent", {
          type: step ? "touchMove" : "touchStart",
          touchPoints,
        });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }

    await drag([-80, 0, -40, 0], [80, 0, 40, 0]);
    await expect.poll(() => viewer.shareOf(isRed)).toBeLessThan(ball / 2);
    const small = await viewer.shareOf(isRed);
    await drag([-30, 0, -30, 200], [30, 0, 30, 200]);
    await expect.poll(() => viewer.shareOf(isRed)).toBeLessThan(small / 4);
    // Chromium takes a tap that comes straight after a flick as a wish to stop it.
    await viewer.button("Reset the view").click();
    await expect.poll(() => viewer.shareOf(isRed)).toBeCloseTo(ball, 2);
    const home = await viewer.canvas.screenshot();
    await drag([-30, 0, 0, 0]);
    await expect.poll(async () => home.equals(await viewer.canvas.screenshot())).toBe(false);

    const top = async () => (await viewer.canvas.boundingBox()).y;
    const before = await top();
    await drag([0, 60, 0, -60]);
    await expect.poll(top).toBeLessThan(before - 50);
  });
});
