import { asFile } from "../support/scenes.ts";
import { crashWorker, hallWith, LAMP } from "../support/site.ts";
import { test } from "./rig/test.ts";
import { KITCHEN, KITCHEN_LOADED } from "./scenes.ts";

/** The test answers for it, so nothing is sent. */
const SITE = "http://127.0.0.1:4180";
const REOPENED = /^The scene is open again, as you left it\.$/;

test("a crash is spoken, and the scene can be reopened", async ({ user, page }) => {
  await user.opens(KITCHEN);
  await user.hears(KITCHEN_LOADED);
  await crashWorker(page);
  await user.hears(/^The scene reader has stopped\. .* Choose Reopen the scene/);
  await user.movesTo(/^Reopen the scene push button/);
  await user.press("Return");
  await user.skipsTo(REOPENED);
});

test("a lone file says which neighbours it needs, and leads back", async ({ user, page }) => {
  await user.opens(KITCHEN);
  await user.hears(KITCHEN_LOADED);
  await page.locator("input[multiple]").setInputFiles(asFile("hall.usda", hallWith("lamp.usda")));
  await user.skipsTo(
    /^The scene is incomplete\. This scene needs a file that was not opened with it: lamp\.usda\./,
  );
  await user.movesTo(/^Choose the scene’s folder push button/);
  await user.movesTo(/^Back to the previous scene push button/);
  await user.press("Return");
  await user.skipsTo(/^Scene loaded\. Kitchen\./);
});

test("a scene says which site it wants, and loads again with consent", async ({ user, page }) => {
  await user.opens(hallWith(`${SITE}/lamp.usda`));
  await user.hears(
    /^The scene is incomplete\. This scene wants files from another site, http:\/\/127\.0\.0\.1:\d+\./,
  );
  await page
    .context()
    .route(`${SITE}/**`, (route) =>
      route.fulfill({ body: LAMP["lamp.usda"], headers: { "Access-Control-Allow-Origin": "*" } }),
    );
  await user.movesTo(/^Allow http.* for this scene push button/);
  await user.press("Return");
  await user.skipsTo(/^Scene loaded\. Hall\. A hall\.$/);
});
