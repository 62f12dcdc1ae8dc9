import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { lookup } from "mrmime";
import { TOY, TOY_LOADED, writeFolder } from "./support/scenes.ts";
import { test as base, isGreen, withoutWebGl } from "./support/viewer.ts";

const COMMAND = resolve(process.env.E2E_COMMAND ?? "dist/cli/stagevoice.js");
const SUBFOLDER = "/museum/our toys/";

const prop = (label) =>
  `#usda 1.0\n(defaultPrim = "P")\ndef Cube "P" {\nstring accessibility:default:label = "${label}"\ndouble size = 0.1\n}`;

/** The toy, with a variant whose file is outside its folder, and paths that only work on its author's disk. */
const sceneIn = (top) => ({
  "toy/parts/mat.usda": TOY["parts/mat.usda"].replace("@felt.png@", `@${top}/maps/felt.png@`),
  "maps/felt.png": TOY["parts/felt.png"],
  "toy/toy.usda": TOY["toy.usda"].replace(
    'def "Mat" (references = @parts/mat.usda@) {}',
    `def "Mat" (references = @Parts\\MAT.usda@) {}
    def "Friend" (variantSets = "animal"; variants = { string animal = "bear" }) {
      asset portrait = @https://example.invalid/friend.png@
      variantSet "animal" = {
        "bear" (references = @bear.usda@) {}
        "duck" (payload = @../shelf/duck #2.usda@) {}
      }
    }`,
  ),
  "toy/bear.usda": prop("Bear <b>&</b>"),
  "shelf/duck #2.usda": prop("Duck"),
});

const test = base.extend({
  /** Publishes the scene to a subfolder of a host that only maps paths to files. Every request must find one. */
  publish: async ({ context }, use, info) => {
    const top = info.outputPath();
    writeFolder(top, sceneIn(top));
    const host = createServer(async (request, response) => {
      const path = decodeURIComponent(request.url.split("?")[0]).replace(/\/$/, "/index.html");
      const body = await readFile(join(top, "host", path)).catch(() => undefined);
      response.writeHead(body ? 200 : 404, { "Content-Type": lookup(path) ?? "application/octet-stream" });
      response.end(body);
    }).listen(0, "127.0.0.1");
    await once(host, "listening");
    const url = new URL(SUBFOLDER, `http://127.0.0.1:${host.address().port}`).href;
    const strays = [];
    context.on(
      "request",
      (sent) =>
        /^(blob|data|file):/.test(sent.url()) || sent.url().startsWith(url) || strays.push(sent.url()),
    );
    context.on("response", (answer) => answer.status() < 400 || strays.push(answer.url()));
    await use(async (...options) => {
      const folder = join(top, "host", SUBFOLDER);
      const args = [COMMAND, "publish", "toy/toy.usda", "-o", folder, ...options];
      await promisify(execFile)(process.execPath, args, { cwd: top });
      return { url, folder };
    });
    host.closeAllConnections();
    host.close();
    expect(strays).toEqual([]);
  },
});

test("a visitor sees the scene and switches a variant", async ({ page, viewer, publish }) => {
  await page.goto((await publish()).url);
  await viewer.expectSpoken(expect.stringContaining(TOY_LOADED));
  await viewer.drawn();
  await expect.poll(() => viewer.shareOf(isGreen)).toBeGreaterThan(0.01);
  await viewer.row("Bear <b>&</b>").click();
  await page.getByRole("radio", { name: "duck" }).click();
  await expect(viewer.row("Duck")).toBeVisible();
  await page.reload();
  await expect(viewer.row("Duck")).toBeVisible();
});

test("the site opens on the author's variant", async ({ page, viewer, publish }) => {
  await withoutWebGl(page);
  await page.goto((await publish("--variant", "/Toy/Friend{animal=duck}")).url);
  await viewer.row("Duck").click();
  await page.getByRole("radio", { name: "bear" }).click();
  await expect(page).toHaveURL(/bear/);
  await page.reload();
  await expect(viewer.row("Bear <b>&</b>")).toBeVisible();
});

test("the site opens in the author's language, until the visitor chooses another", async ({
  page,
  viewer,
  publish,
}) => {
  await withoutWebGl(page);
  await page.goto((await publish("--lang", "fr")).url);
  await expect(viewer.row("Ball")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("lang", "fr");
  await page.getByRole("combobox", { name: "Langue" }).selectOption("en");
  await expect(page).toHaveURL(/lang=en/);
  await page.reload();
  await expect(viewer.button("Settings")).toBeVisible();
});

test("opened as a file, the page says why not and leads to the text", async ({ page, viewer, publish }) => {
  await page.goto(pathToFileURL(join((await publish()).folder, "index.html")).href);
  await expect(page.getByText("Put this folder on a web server.")).toBeVisible();
  await expect(page.locator("#start-notice")).toHaveCSS("max-width", "639px");
  await page.getByRole("link", { name: "Read the scene’s outline and transcript" }).press("Enter");
  await expect(page).toHaveTitle("Toy: text version");
  await viewer.expectAccessible();
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a reader reaches the outline and the transcript", async ({ page, publish }) => {
    await page.goto((await publish()).url);
    await page.getByRole("link", { name: "Read the scene’s outline and transcript" }).press("Enter");
    await expect(page.getByRole("heading")).toHaveText(["Toy", "Outline", "Transcript"]);
    await expect(page.locator("li > strong")).toContainText(["Ball", "Mat", "Bear <b>&</b>"]);
    await expect(page.getByRole("rowheader")).toHaveText(["0:00.5", "0:01.5", "0:02.5"]);
    await expect(page.getByRole("cell").last()).toHaveText("It rests.");
  });
});
