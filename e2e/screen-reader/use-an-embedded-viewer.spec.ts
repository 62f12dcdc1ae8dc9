import { expect } from "@playwright/test";
import { ELEMENT_SCRIPT, serveHostPage } from "../support/host-page.ts";
import { test } from "./rig/test.ts";
import { KITCHEN, KITCHEN_LOADED, SIGNAL } from "./scenes.ts";

const ARTICLE = `<!doctype html><html lang="en"><title>Museum</title>
<main><h1>Two rooms</h1><stage-voice id="first"></stage-voice><stage-voice id="second"></stage-voice></main>`;

async function openArticle(page, user) {
  await serveHostPage(page, ARTICLE, { "kitchen.usda": KITCHEN, "signal.usda": SIGNAL });
  // What Orca says of a new page depends on how much of it is there, so the viewers come after that.
  await page.goto("/");
  await user.skipsTo(/^Two rooms/);
  await page.addScriptTag({ url: ELEMENT_SCRIPT, type: "module" });
}

test("labels and live regions are heard from inside two elements", async ({ user, page }) => {
  await openArticle(page, user);
  await page.evaluate(() => second.setAttribute("src", "signal.usda"));
  await page.evaluate(() => first.setAttribute("src", "kitchen.usda"));
  // Until then, the picture is a tab stop.
  await expect(page.getByText(/^The picture could not be drawn/)).toHaveCount(2);

  await user.hears();
  await user.press("Tab");
  const arrival = await user.skipsTo(/^Scene loaded\. Kitchen\./);
  expect(arrival.slice(-2)).toEqual([expect.stringMatching(/^Play push button/), KITCHEN_LOADED]);
  await user.press("Tab");
  await user.hears(/^Timeline horizontal slider 0 seconds of 10 minutes/, "Focus mode");
  await user.press("space");
  await user.hears("Tap: It drips.", "It drips.", "It drips.");
  await user.press("space");
  await user.hears(/^[\d.]+ seconds of 10 minutes/);

  expect(await user.movesTo(/^Scene tree/)).toEqual(expect.arrayContaining(["Kitchen.", "A small kitchen."]));
  await user.press("Down");
  await user.hears("Kettle.", "collapsed.", "tree level 2.", "A copper kettle.");
  await page.evaluate(() => second.select("/Signal"));
  await expect(page.locator("#second").getByRole("treeitem", { selected: true })).toBeVisible();
  await user.hears();
  await user.movesTo(/^Scene tools tool bar/);
  await user.press("Tab");
  await user.skipsTo(/^Scene loaded\. Red light\. A railway signal\./);
  expect(await user.movesTo(/^Scene tree/)).toEqual(
    expect.arrayContaining(["Red light.", "A railway signal."]),
  );
});

test("each tool opens where the focus is, and a dialog is heard", async ({ user, page }) => {
  await openArticle(page, user);
  await page.evaluate(() => {
    second.remove();
    first.setAttribute("src", "kitchen.usda");
  });
  await user.hears(KITCHEN_LOADED);
  await user.movesTo(/^Scene tools tool bar/);

  for (const tool of ["Details", "Transcript", "Explore", "Controls", "More"]) {
    if (tool !== "Details") await user.movesTo(new RegExp(`^${tool} collapsed`), "Right");
    await user.press("Return");
    await user.hears(`${tool} panel.`, new RegExp(`^${tool} heading level 3`), "Browse mode");
    await user.movesTo(new RegExp(`^${tool} collapsed`), "Escape");
  }

  await user.movesTo(/^More heading/, "Return");
  await user.movesTo(/^Settings push button/);
  await user.movesTo(/^Settings dialog/, "Return");
  await user.movesTo(/^Try it/);
  await user.press("Return");
  await user.hears(/^If this rate is right/);
  await user.movesTo(/^Settings push button/, "Escape");
});
