import { expect } from "@playwright/test";
import { ELEMENT_SCRIPT, serveHostPage } from "./support/host-page.ts";
import { hallWith, LAMP } from "./support/site.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const SCENES = { "hall.usda": hallWith("lamp.usda"), ...LAMP };
const ARTICLE = `<!doctype html><html lang="en"><title>Host</title>
<script type="module" src="${ELEMENT_SCRIPT}"></script><stage-voice src="hall.usda"></stage-voice>`;

/** Opens the hall, and gives a function that answers the next request for a file. */
async function visit(page, isEmbedded) {
  await withoutWebGl(page);
  if (isEmbedded) await serveHostPage(page, ARTICLE, {});
  const requests = [];
  await page.context().route(
    (url) => url.pathname.endsWith(".usda"),
    (route) => requests.push(route),
  );
  await page.goto(isEmbedded ? "/" : "?src=hall.usda");
  return async function answer(...outcomes) {
    for (const outcome of outcomes) {
      await expect.poll(() => requests.length).toBe(1);
      await requests.pop().fulfill(outcome === 503 ? { status: 503 } : { body: SCENES[outcome] });
    }
  };
}

for (const [place, isEmbedded] of [
  ["its own page", false],
  ["an element", true],
]) {
  test(`in ${place}, the focus is on Try again after each retry that fails`, async ({ page, viewer }) => {
    const answer = await visit(page, isEmbedded);
    await answer(503);
    await viewer.button("Try again").focus();
    for (const outcomes of [[503], ["hall.usda", 503], ["hall.usda", 503], [503]]) {
      await viewer.press("Enter");
      await expect(page.locator(":is(h1, h2):focus")).toHaveCount(1);
      await answer(...outcomes);
      await expect(viewer.button("Try again").first()).toBeFocused();
    }
    await viewer.press("Enter");
    await answer("hall.usda", "lamp.usda");
    await expect(viewer.button("Try again")).toHaveCount(0);
    await expect(page.getByRole("heading", { name: "Hall", exact: true }).first()).toBeFocused();
  });

  test(`in ${place}, a failure leaves the focus where the user has put it`, async ({ page, viewer }) => {
    const answer = await visit(page, isEmbedded);
    await answer("hall.usda", 503);
    await expect(viewer.button("Try again")).not.toBeFocused();
    await viewer.button("Try again").press("Enter");
    await viewer.row("Hall").focus();
    await answer(503);
    await expect(viewer.button("Try again")).toHaveCount(2);
    await expect(viewer.row("Hall")).toBeFocused();
  });
}
