// Each build bundles the worker its own way. The picture needs its lazy chunks, so it shows that one worker answers.
import { execFile } from "node:child_process";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { build } from "vite";
import { elementFiles } from "../support/host-page.ts";
import { TOY, TOY_LOADED, writeFolder } from "../support/scenes.ts";
import { isBlue, isGreen, isRed } from "../support/viewer.ts";
import { startHost } from "./rig/host.ts";
import { test } from "./rig/test.ts";

const hostPage = (script, body) =>
  `<!doctype html><html lang="en"><title>Shop</title><script type="module" src="${script}"></script>${body}`;
const ELEMENT = '<stage-voice src="toy.usda"></stage-voice>';

async function bundleApp(folder, script, body) {
  writeFolder(folder, { "index.html": hostPage("main.js", body), "main.js": script });
  await build({ root: folder, configFile: false, logLevel: "error", worker: { format: "es" } });
  return startHost(join(folder, "dist"), TOY);
}

/** Each is given a folder that holds the scene, and gives its page's address. */
const BUILDS = {
  "the element": (folder) =>
    startHost(folder, { ...elementFiles(), "index.html": hostPage("element/stage-voice.js", ELEMENT) }),

  async "the element from another origin"(folder) {
    const script = `${await startHost(folder, elementFiles())}element/stage-voice.js`;
    return startHost(folder, { "index.html": hostPage(script, ELEMENT) });
  },

  "the component in an application's bundle": (folder) =>
    bundleApp(
      folder,
      `import { createElement } from "react";
      import { createRoot } from "react-dom/client";
      import { StageViewer } from "stagevoice/react";
      createRoot(document.querySelector("main")).render(createElement(StageViewer, { src: "toy.usda" }));`,
      "<main></main>",
    ),

  async "a published site"(folder) {
    const args = [resolve("dist/cli/stagevoice.js"), "publish", "toy.usda", "-o", "site"];
    await promisify(execFile)(process.execPath, args, { cwd: folder });
    return startHost(join(folder, "site"));
  },
};

for (const [name, serve] of Object.entries(BUILDS)) {
  test(`${name} draws a scene, and is walked and played`, async ({ user }) => {
    await user.visits(await serve(writeFolder(test.info().outputPath(), TOY)));
    await expect.poll(() => user.shareOf(isGreen)).toBeGreaterThan(0.01);
    await user.hears(TOY_LOADED);
    await user.tabsTo("treeitem Toy");
    await user.press("ArrowDown");
    await user.isOn("treeitem Ball");
    await user.press("Shift+Space");
    await user.hears("Ball: It bounces.", "It bounces.", "It rests.");
  });
}

test("each of three elements on a page draws its own scene", async ({ user }) => {
  const colours = [isRed, isGreen, isBlue];
  const scenes = ["(1, 0, 0)", "(0, 1, 0)", "(0, 0, 1)"].map((colour, i) => [
    `${i}.usda`,
    `#usda 1.0\ndef Sphere "Ball" { color3f[] primvars:displayColor = [${colour}] }`,
  ]);
  const viewers = scenes.map(([src]) => `<stage-voice src="${src}" style="flex: 1"></stage-voice>`);
  const page = hostPage("element/stage-voice.js", `<main style="display: flex">${viewers.join("")}</main>`);
  const folder = writeFolder(test.info().outputPath(), { ...Object.fromEntries(scenes), "index.html": page });
  await user.visits(await startHost(folder, elementFiles()));
  for (const [i, isColour] of colours.entries()) {
    await expect.poll(() => user.shareOf(isColour, i)).toBeGreaterThan(0.05);
  }
});
