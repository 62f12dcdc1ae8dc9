import { expect } from "@playwright/test";
import { DOWNLOAD_BUDGETS, scriptDownloads } from "./support/downloads.ts";
import { TOY, TOY_LOADED, usdz, visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const NOT_DOWNLOADED =
  "Part of the viewer could not be downloaded. Check your connection and reload the page.";

/** Fails the requests for one chunk, until the returned function is called. */
async function withhold(page, chunk) {
  const url = `**/assets/${chunk}-*.js`;
  await withoutWebGl(page);
  await page.context().route(url, (route) => route.abort());
  return () => page.context().unroute(url);
}

test("the sample's tree and picture come within their budgets of script", async ({ page }) => {
  const { tree, frame } = await scriptDownloads(page, "./");
  // React and the engine are more than this, so a smaller figure means that requests were missed.
  expect(tree).toBeGreaterThan(DOWNLOAD_BUDGETS.tree / 2);
  expect(tree).toBeLessThanOrEqual(DOWNLOAD_BUDGETS.tree);
  expect(frame).toBeGreaterThan(tree);
  expect(frame).toBeLessThanOrEqual(DOWNLOAD_BUDGETS.frame);
});

test("without the other panels, the tree works and the user is told", async ({ page, viewer }) => {
  await withhold(page, "deferred");
  await visit(page, TOY);
  await expect
    .poll(() => page.evaluate(() => window.spoken))
    .toEqual(expect.arrayContaining([TOY_LOADED, NOT_DOWNLOADED]));
  await viewer.row("Toy").press("ArrowDown");
  await expect(viewer.row("Ball")).toBeFocused();
  const times = () =>
    page.evaluate((text) => window.spoken.filter((said) => said === text).length, NOT_DOWNLOADED);
  for (const count of [2, 3]) {
    await viewer.button("Settings").press("Enter");
    await expect.poll(times).toBe(count);
  }
});

for (const chunk of ["describing-queries", "viewport", "fr"]) {
  test(`without the chunk ${chunk}, the scene opens and the problem is listed`, async ({ page, viewer }) => {
    await withhold(page, chunk);
    await visit(page, TOY, `&prim=/Toy/Ball&lang=${chunk === "fr" ? "fr" : "en"}`);
    await expect(viewer.row("Ball")).toBeVisible();
    await expect(page.getByRole("region", { name: /Problems/ })).toContainText(NOT_DOWNLOADED);
  });
}

test("without the reader of packages, one fails with that cause, and opens once it comes", async ({
  page,
  viewer,
}) => {
  const release = await withhold(page, "usdz");
  await visit(page, { "toy.usdz": usdz(TOY) });
  await expect(page.getByRole("main")).toContainText(NOT_DOWNLOADED);
  await release();
  await page.reload();
  await expect(viewer.row("Ball")).toBeVisible();
});

test("a French page says nothing in English while its catalogue comes", async ({ page, viewer }) => {
  await withoutWebGl(page);
  const asked = new Promise((resolve) => page.route("**/assets/fr-*.js", resolve));
  await visit(page, TOY, "&lang=fr");
  const route = await asked;
  await expect(page.locator("#viewer")).toHaveText("");
  await route.continue();
  await expect(viewer.button("Lire")).toBeVisible();
  await expect.poll(() => page.evaluate(() => window.spoken.at(-1))).toMatch(/^Scène chargée/);
  expect(await page.evaluate(() => window.spoken.join())).not.toContain("Opening");
});

for (const [lang, isAskedFor] of [
  ["en", false],
  ["fr", true],
] as const) {
  test(`French descriptions are ${isAskedFor ? "" : "not "}downloaded for a page in ${lang}`, async ({
    page,
  }) => {
    await withoutWebGl(page);
    const scripts = [];
    const read = (response) => response.url().endsWith(".js") && scripts.push(response.text());
    page.on("response", read);
    await visit(page, TOY, `&prim=/Toy/Ball&lang=${lang}`);
    await expect(page.getByRole("main")).toContainText(isAskedFor ? /Environ \d/ : /About \d/);
    // A script that came later would still be being read when the page closes.
    page.off("response", read);
    expect((await Promise.all(scripts)).join().includes("de couleur {colour}")).toBe(isAskedFor);
  });
}

test("the keyboard help opens after the connection is lost", async ({ page, viewer }) => {
  await withoutWebGl(page);
  const prefetch = page.waitForResponse("**/assets/deferred-dialogs-*.js");
  await visit(page, TOY);
  await (await prefetch).finished();
  await page.context().setOffline(true);
  await viewer.button("Keyboard help").press("Enter");
  await expect(page.getByRole("dialog", { name: "Keyboard help" })).toBeVisible();
});
