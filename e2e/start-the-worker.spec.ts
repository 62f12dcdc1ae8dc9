import { expect } from "@playwright/test";
import { TOY, visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const WORKER_BODY = "**/assets/worker-api-*.js";

test.beforeEach(({ page }) => withoutWebGl(page));

test("what the page asks while the worker's body downloads is answered", async ({ page, viewer }) => {
  const asked = new Promise((resolve) => page.context().route(WORKER_BODY, resolve));
  await visit(page, TOY);
  const route = await asked;
  await expect.poll(() => page.evaluate(() => window.spoken)).toContain("Opening toy.usda.");
  await route.continue();
  await expect(viewer.row("Ball")).toBeVisible();
});

test("if the worker's body can't be downloaded, the user is told", async ({ page, viewer }) => {
  await page.context().route(WORKER_BODY, (route) => route.abort());
  await visit(page, TOY);
  await viewer.expectSpoken(expect.stringContaining("The scene reader stopped, or could not start."));
});
