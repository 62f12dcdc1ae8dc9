import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect } from "@playwright/test";
import { parse } from "acorn";
import { build } from "vite";
import { ELEMENT_SCRIPT, serveHostPage } from "./support/host-page.ts";
import { TOY, writeFolder } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const NEEDS = "at least Safari 16.4, Firefox 115, or Chrome or Edge 111.";
const TOO_OLD = `This browser can’t run the StageVoice scene viewer. It needs ${NEEDS} On an iPhone or iPad, it needs at least iOS 16.4.`;
const NOT_STARTED = `The StageVoice scene viewer could not start. Check your connection and reload the page. It needs ${NEEDS}`;
const TOO_OLD_IN_FRENCH = /^Ce navigateur ne peut pas .* Safari 16\.4, Firefox 115/;

/** What one or another of the oldest supported browsers lacks. */
const NEWER = `URL.canParse URL.parse Intl.Segmenter AbortSignal.any Promise.withResolvers Object.groupBy Map.groupBy
  Array.fromAsync Set.prototype.union Set.prototype.intersection Set.prototype.difference Iterator.prototype.map
  Iterator.prototype.filter Iterator.prototype.toArray ArrayBuffer.prototype.transfer Blob.prototype.bytes
  Response.prototype.bytes Float16Array CSS?.registerProperty Navigator?.prototype.userActivation requestIdleCallback`;

const removing = (names) => names.replace(/\S+/g, "delete globalThis.$&;");
const UNPARSABLE = { contentType: "text/javascript", body: "syntax from the future" };
const notice = (page) => page.locator("[aria-live]");

test("the oldest supported browsers open, draw, play and search a scene", async ({ page, viewer }) => {
  await page.addInitScript(removing(NEWER));
  // A worker gets no init script.
  await page.context().route("**/assets/*.js", async (route) => {
    const response = await route.fetch();
    const once = `if (URL.parse) { ${removing(NEWER)} }`;
    await route.fulfill({ response, body: once + (await response.text()) });
  });
  await page.goto("/");
  await viewer.drawn();
  expect(await page.workers()[0].evaluate(() => typeof URL.canParse)).toBe("undefined");
  await viewer.button("Play").press("Enter");
  await expect(viewer.button("Pause")).toBeVisible();
  await expect.poll(() => page.evaluate(() => window.spoken.length)).toBeGreaterThan(2);
  await viewer.button("Pause").press("Enter");
  await page.getByRole("searchbox").fill("lighthouse");
  await expect(page.getByRole("listbox", { name: "Search results" })).toBeVisible();
  await expect(page.locator("#start-notice")).toHaveCount(0);
});

for (const feature of ["Array.prototype.toSorted", "CSS.supports", "CSSStyleSheet", "Worker"]) {
  test(`without ${feature}, the page says what it needs`, async ({ page }) => {
    await page.addInitScript(removing(feature));
    await page.goto("/");
    await expect(notice(page)).toHaveText(TOO_OLD);
    await expect(notice(page)).toBeVisible();
  });
}

test("a browser that can't parse the page's module is told, in the visitor's language", async ({ page }) => {
  await page.addInitScript(removing("Array.prototype.toSorted"));
  await page.route("**/assets/index-*.js", (route) => route.fulfill(UNPARSABLE));
  await page.goto("/?lang=fr-CA");
  await expect(notice(page)).toHaveText(TOO_OLD_IN_FRENCH);
  await expect(notice(page)).toHaveAttribute("lang", "fr");
  await page.evaluate(() => localStorage.setItem("stagevoice:preferences", '{"version":1,"lang":"fr"}'));
  await page.goto("/");
  await expect(notice(page)).toHaveText(TOO_OLD_IN_FRENCH);
});

test("a module that doesn't arrive is announced, and not blamed on the browser", async ({ page, viewer }) => {
  await page.route("**/assets/index-*.js", (route) => route.abort());
  await page.goto("/");
  await viewer.expectSpoken(NOT_STARTED);
  await viewer.expectAccessible();
});

test("a module that is only slow is never said to have failed", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await page.clock.install();
  const requested = new Promise((resolve) => page.route("**/assets/index-*.js", resolve));
  const checkArrived = page.waitForEvent("requestfinished", (sent) => sent.url().endsWith("start-check.js"));
  await page.goto("/", { waitUntil: "commit" });
  await checkArrived;
  await expect.poll(() => page.evaluate(() => document.readyState)).toBe("interactive");
  await page.clock.runFor("05:00");
  await expect(page.locator("#start-notice")).toHaveAttribute("hidden");

  await (await requested).continue();
  await viewer.expectSpoken(expect.stringMatching(/^Scene loaded\. The Way Home/));
  await expect(page.locator("#start-notice")).toHaveCount(0);
});

const serveFolder = (page, prefix, folder) =>
  page.context().route(`**${prefix}**`, (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill({ path: join(folder, pathname.slice(prefix.length)) });
  });

test("a published site says it in its own language, and links to its text version", async ({
  page,
}, info) => {
  const cwd = writeFolder(info.outputPath(), TOY);
  const command = resolve(process.env.E2E_COMMAND ?? "dist/cli/stagevoice.js");
  execFileSync(process.execPath, [command, "publish", "toy.usda", "-o", "site", "--lang", "fr"], {
    cwd,
    stdio: "pipe",
  });
  await serveFolder(page, "/site/", join(cwd, "site"));
  await page.addInitScript(removing("Array.prototype.toSorted"));
  await page.goto("/site/index.html");
  await expect(notice(page)).toHaveText(TOO_OLD_IN_FRENCH);
  await page.getByRole("link").click();
  await expect(page).toHaveURL(/text\.html$/);
});

const HOST = `<!doctype html><html lang="en"><script type="module" src="${ELEMENT_SCRIPT}"></script>
  <script>codes = []; addEventListener("error", (event) => codes.push(event.detail?.code), true)</script>
  <stage-voice src="toy.usda"></stage-voice><stage-voice src="toy.usda" lang="fr"></stage-voice>`;

test("each element shows the message and fires an error, and only one announces it", async ({ page }) => {
  await page.addInitScript(removing("Array.prototype.toSorted Object.hasOwn structuredClone"));
  await serveHostPage(page, HOST, TOY);
  await page.goto("/");
  await expect(page.locator("stage-voice p")).toHaveText([TOO_OLD, TOO_OLD_IN_FRENCH]);
  await expect(notice(page)).toHaveText([TOO_OLD]);
  await page
    .locator("stage-voice")
    .first()
    .evaluate((element) => element.play());
  expect(await page.evaluate(() => window.codes)).toEqual(["browser-unsupported", "browser-unsupported"]);
});

test("an element whose viewer can't be parsed says so", async ({ page }) => {
  await serveHostPage(page, HOST, TOY);
  await page.route("**/element/core-*.js", (route) => route.fulfill(UNPARSABLE));
  await page.goto("/");
  await expect(notice(page)).toHaveText([NOT_STARTED]);
});

test("the component shows the message and calls onError", async ({ page }, info) => {
  const outDir = info.outputPath("app");
  const rolldownOptions = { input: "e2e/support/react-host.tsx", output: { entryFileNames: "host.js" } };
  await build({
    configFile: false,
    logLevel: "error",
    base: "/app/",
    publicDir: false,
    worker: { format: "es" },
    build: { outDir, rolldownOptions },
  });
  await withoutWebGl(page);
  await page.addInitScript(removing("Array.prototype.toSorted"));
  await serveHostPage(
    page,
    '<!doctype html><main></main><script type="module" src="/app/host.js"></script>',
    TOY,
  );
  await serveFolder(page, "/app/", outDir);
  await page.goto("/");
  await page.evaluate(() => window.show({ src: "toy.usda" }));
  await expect(notice(page)).toHaveText(TOO_OLD);
  expect(await page.evaluate(() => window.events)).toEqual([
    ["error", { severity: "error", code: "browser-unsupported", message: TOO_OLD }],
  ]);
});

test("what shows the message is written in syntax that old browsers parse", () => {
  const viewer = process.env.E2E_VIEWER ?? "dist/viewer";
  parse(readFileSync(join(viewer, "assets/start-check.js"), "utf8"), { ecmaVersion: 5 });
  const upFront = new Set([
    join(process.env.E2E_ELEMENT ?? "dist/element", "stage-voice.js"),
    "dist/library/react.js",
  ]);
  for (const file of upFront) {
    // Browsers had `import()` years before the standard did.
    const code = readFileSync(file, "utf8").replaceAll("import(", "load(").replaceAll("import.meta", "meta");
    expect(code, `${file} holds the viewer`).not.toContain("treeitem");
    for (const { source } of parse(code, { ecmaVersion: 2017, sourceType: "module" }).body)
      if (source?.value.startsWith(".")) upFront.add(join(dirname(file), source.value));
  }
});
