import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { expect } from "@playwright/test";
import { lookup } from "mrmime";
import { glbOf } from "../test/usd/formats/models/gltf/build.ts";
import { withDraco, withMeshopt } from "../test/usd/formats/models/gltf/compress.ts";
import { quad, single } from "../test/usd/formats/models/gltf/models.ts";
import { TOY, writeFolder } from "./support/scenes.ts";
import { toneWav } from "./support/tone.ts";
import { test as base, isGreen, isRed } from "./support/viewer.ts";

const COMMAND = resolve(process.env.E2E_COMMAND ?? "dist/cli/stagevoice.js");
const ELEMENT = process.env.E2E_ELEMENT ?? "dist/element";

const SCENE = {
  ...TOY,
  "toy.usda": `${TOY["toy.usda"]}\ndef SpatialAudio "Bell" { uniform asset filePath = @bell.wav@ }`,
  "bell.wav": toneWav(),
};

/** Runs in a page or a worker: what its policy has blocked since it started. */
async function violations() {
  const found = [];
  const observer = new ReportingObserver((reports) => found.push(...reports), {
    types: ["csp-violation"],
    buffered: true,
  });
  observer.observe();
  // Earlier reports are handed over in a task of their own.
  await new Promise((next) => setTimeout(next));
  return [...found, ...observer.takeRecords()].map(
    ({ body }) => `${body.effectiveDirective} ${body.blockedURL}`,
  );
}

function noteSounds() {
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...times) {
    window.hasSounded = true;
    return start.apply(this, times);
  };
}

const test = base.extend({
  /** Runs the command line beside the scene, and gives the first line that it prints. */
  stagevoice: async ({ page }, use, info) => {
    await page.addInitScript(noteSounds);
    const cwd = writeFolder(info.outputPath(), SCENE);
    const children = [];
    await use(async (...args) => {
      const child = spawn(process.execPath, [COMMAND, ...args], { cwd });
      children.push(child);
      for await (const line of createInterface(child.stdout)) return line;
      throw new Error(`stagevoice printed nothing: ${await text(child.stderr)}`);
    });
    for (const child of children) child.kill();
  },
  /** Serves a folder, with the element under /element/, and gives the origin. */
  host: async ({ stagevoice: _ }, use, info) => {
    const servers = [];
    await use(async (headers = {}) => {
      const server = createServer(async ({ url }, response) => {
        const [path] = url.split("?");
        const file = path.startsWith("/element/")
          ? join(ELEMENT, path.slice(9))
          : join(info.outputPath(), path);
        const body = await readFile(file).catch(() => undefined);
        response
          .writeHead(body ? 200 : 404, { ...headers, "Content-Type": lookup(path) ?? "text/plain" })
          .end(body);
      }).listen(0, "127.0.0.1");
      servers.push(server);
      await once(server, "listening");
      return `http://127.0.0.1:${server.address().port}`;
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});

async function expectNoViolation(page) {
  for (const scope of [page, ...page.workers()]) expect(await scope.evaluate(violations)).toEqual([]);
}

/** Shows that the policy is in force, and that a violation would have been seen. */
async function expectEnforced(scope) {
  await scope.evaluate((url) => import(url).catch(() => {}), "data:text/javascript,");
  await expect.poll(() => scope.evaluate(violations)).toContainEqual(expect.stringMatching(/^script-src/));
}

async function useEverything(page, viewer) {
  await viewer.drawn();
  await expect.poll(() => viewer.shareOf(isGreen)).toBeGreaterThan(0.01);
  await viewer.button("Play").press("Enter");
  await expect.poll(() => page.evaluate(() => window.hasSounded)).toBe(true);
  await viewer.row("Bell").press("F2");
  const label = page.getByRole("textbox", { name: "Label", exact: true });
  await label.fill("Brass bell");
  await label.press("Enter");
  await expect(viewer.row("Brass bell")).toBeVisible();
  await page.getByRole("tab", { name: "Save", exact: true }).click();
  const download = page.waitForEvent("download");
  await viewer.button("Save as a package (.usdz)").press("Enter");
  expect((await readFile(await (await download).path())).includes("felt.png")).toBe(true);
  await expectNoViolation(page);
  await expectEnforced(page);
}

test("the built page shows its sample under the policy in its tag", async ({ page, viewer }) => {
  await page.goto("/");
  await viewer.drawn();
  await expectNoViolation(page);
  await expectEnforced(page);
});

test("the local server's policy allows all that the viewer does, and binds its worker", async ({
  page,
  viewer,
  stagevoice,
}) => {
  await page.goto(await stagevoice("toy.usda", "--port", "0", "--no-open"));
  await useEverything(page, viewer);
  await expectEnforced(page.workers()[0]);
});

test("a limit from the command line holds for its scene, and for no other", async ({
  page,
  viewer,
  stagevoice,
}, info) => {
  const url = new URL(await stagevoice("toy.usda", "--port", "0", "--no-open", "--limit", "prims=50"));
  writeFolder(info.outputPath(), {
    "toy.usda": `#usda 1.0\ndef Cube "Box" {}\n${Array.from({ length: 60 }, (_, i) => `class "C${i}" {}`).join("\n")}`,
  });
  await page.goto(url.href);
  await expect.poll(() => page.evaluate(() => window.spoken.join())).toMatch(/toy\.usda.*limit/);
  await page.goto(`${url.href}%3Fother`);
  await expect(viewer.row("Box")).toBeVisible();
});

test("both pages of a published site keep to their policies", async ({ page, viewer, stagevoice, host }) => {
  await stagevoice("publish", "toy.usda", "-o", "site");
  const site = `${await host()}/site`;
  for (const [name, shown] of [
    ["index", viewer.canvas],
    ["text", page.getByRole("table")],
  ]) {
    await page.goto(`${site}/${name}.html`);
    await expect(shown).toBeVisible();
    await expectNoViolation(page);
    await expectEnforced(page);
  }
});

for (const place of ["its own origin", "another origin"]) {
  test(`a host needs only the documented policy for an element on ${place}`, async ({
    page,
    viewer,
    host,
  }, info) => {
    const cdn = place === "another origin" ? await host({ "Access-Control-Allow-Origin": "*" }) : "";
    const policy = `default-src 'none'; script-src 'self' ${cdn}; worker-src 'self' ${cdn && `blob: ${cdn}`}; connect-src 'self'`;
    writeFolder(info.outputPath(), {
      "host.html": `<!doctype html><meta charset="utf-8"><script type="module" src="${cdn}/element/stage-voice.js"></script>
        <stage-voice src="toy.usda" layout="full" editable></stage-voice>`,
    });
    await page.goto(`${await host({ "Content-Security-Policy": policy })}/host.html`);
    await useEverything(page, viewer);
  });
}

test("compressed glTF opens under the local server's policy, and in an element from another origin", async ({
  page,
  viewer,
  stagevoice,
  host,
}, info) => {
  const cdn = await host({ "Access-Control-Allow-Origin": "*" });
  const painted = (...color) =>
    single([quad({}, { material: 0 })], {
      materials: [
        { doubleSided: true, pbrMetallicRoughness: { baseColorFactor: [...color, 1], metallicFactor: 0 } },
      ],
    });
  writeFolder(info.outputPath(), {
    "draco.glb": glbOf(await withDraco(painted(0, 1, 0))),
    "meshopt.glb": glbOf(await withMeshopt(painted(1, 0, 0))),
    "both.usda": `#usda 1.0
      def "A" (references = @draco.glb@) {}
      def "B" (references = @meshopt.glb@) {
        double3 xformOp:translate = (2, 0, 0)
        uniform token[] xformOpOrder = ["xformOp:translate"]
      }`,
    "host.html": `<!doctype html><meta charset="utf-8"><script type="module" src="${cdn}/element/stage-voice.js"></script>
      <stage-voice src="both.usda" layout="full"></stage-voice>`,
  });
  const policy = `default-src 'none'; script-src ${cdn} 'wasm-unsafe-eval'; worker-src blob: ${cdn}; connect-src 'self'`;
  const served = await stagevoice("both.usda", "--port", "0", "--no-open");
  for (const url of [served, `${await host({ "Content-Security-Policy": policy })}/host.html`]) {
    await page.goto(url);
    await viewer.drawn();
    for (const isColor of [isGreen, isRed])
      await expect.poll(() => viewer.shareOf(isColor)).toBeGreaterThan(0.01);
    await expectNoViolation(page);
  }
});
