import { expect } from "@playwright/test";
import { ELEMENT_SCRIPT, serveHostPage } from "../support/host-page.ts";
import { hallWith } from "../support/site.ts";
import { test } from "./rig/test.ts";

const TRY_AGAIN = /^Try again push button/;
const FAILED = /^The scene could not be opened\. .*503/;
const STILL = /^The scene was loaded again, and is still incomplete\. The download of lamp\.usda failed\./;
const ARTICLE = `<!doctype html><html lang="en"><title>Museum</title>
<main><h1>Two rooms</h1><stage-voice src="gone.usda"></stage-voice><stage-voice src="hall.usda"></stage-voice></main>`;

const refuse = (page, name) =>
  page.route(
    (url) => url.pathname === name,
    (route) => route.fulfill({ status: 503 }),
  );

/** The outcome must come last, since a move of the focus would cut it off. */
async function retry(user, outcome) {
  await user.press("Return");
  const heard = await user.skipsTo(outcome);
  expect(heard).toContainEqual(expect.stringMatching(TRY_AGAIN));
  expect(heard.at(-1)).toMatch(outcome);
}

test("a retry that fails is heard, and Enter tries once more", async ({ user, page }) => {
  await refuse(page, "/lamp.usda");
  await user.opens(hallWith("lamp.usda"));
  await user.hears(/^The scene is incomplete\./);
  await user.movesTo(TRY_AGAIN);
  await retry(user, STILL);
  await retry(user, STILL);
  await refuse(page, "/scene.usda");
  await retry(user, FAILED);
  await retry(user, FAILED);
});

test("empty viewers say why, and a retry that fails is heard in one", async ({ user, page }) => {
  await serveHostPage(page, ARTICLE, {});
  await refuse(page, "/hall.usda");
  await page.goto("/");
  await user.skipsTo(/^Two rooms/);
  await page.addScriptTag({ url: ELEMENT_SCRIPT, type: "module" });
  await expect(page.getByRole("heading", { name: "The scene could not be opened." })).toHaveCount(2);
  await user.press("Tab");
  await user.skipsTo(/^The scene could not be opened\. .*gone\.usda/);
  await user.press("Tab");
  await user.skipsTo(FAILED);
  await user.movesTo(TRY_AGAIN);
  await retry(user, FAILED);
  await retry(user, FAILED);
});
