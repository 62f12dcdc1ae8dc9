import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { WEB_TEXTURES } from "../test/scene/images/web-texture-files.ts";
import { FLAG_BUFFER, flagGltf } from "../test/usd/formats/models/flag.ts";
import { asFile, visit, writeFolder } from "./support/scenes.ts";
import { isBlue, isRed, test, withoutWebGl } from "./support/viewer.ts";

const EMPTY = { "empty.usda": '#usda 1.0\ndef "Nothing" {}' };
const KNIGHT = "../shared/models/character/Knight.glb";

const expectHeard = (page, words) =>
  expect.poll(() => page.evaluate(() => window.spoken.join("\n"))).toContain(words);

test("a glTF file picked without its buffer asks for its folder, and then shows its KTX2 texture", async ({
  page,
  viewer,
}, info) => {
  const gltf = flagGltf({ image: "red.ktx2", extension: "KHR_texture_basisu" });
  const folder = writeFolder(info.outputPath("flag"), {
    "flag.gltf": gltf,
    "flag.bin": FLAG_BUFFER,
    "red.ktx2": WEB_TEXTURES["UASTC with Zstandard in KTX2"],
  });
  await visit(page, EMPTY);
  await viewer.drawn();
  await viewer.pick("Open file", [asFile("flag.gltf", gltf)]);
  await expectHeard(page, "flag.gltf keeps its data in flag.bin, which was not found.");
  await viewer.pick("Choose the scene’s folder", folder);
  await expectHeard(page, "Scene loaded. Flag.");
  await expectHeard(page, "red");
  await viewer.drawn(2);
  await expect.poll(() => viewer.shareOf(isRed)).toBeGreaterThan(0.01);
  expect(await viewer.shareOf(isBlue)).toBe(0);
});

for (const form of ["layer (.usda)", "package (.usdz)"]) {
  test(`the knight's animations can be chosen and played, and its label comes back from a ${form}`, {
    tag: "@shared",
  }, async ({ page, viewer }) => {
    const isLayer = form.startsWith("layer");
    const knight = asFile("Knight.glb", readFileSync(KNIGHT));
    const { animations, accessors } = JSON.parse(
      knight.buffer.subarray(20, 20 + knight.buffer.readUInt32LE(12)),
    );
    const list = page.getByLabel("Animation", { exact: true });
    const end = async () => Number(await page.locator(".transport input").getAttribute("max"));
    const secondsOf = ({ samplers }) => Math.max(...samplers.map(({ input }) => accessors[input].max[0]));

    async function open(files, label) {
      await page.goto("about:blank");
      const session = await page.context().newCDPSession(page);
      await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" });
      await visit(page, EMPTY);
      await viewer.pick("Open file", files);
      await expectHeard(page, `Scene loaded. ${label}.`);
      await expectHeard(page, "The scene has 76 animations to choose from, under Playback.");
      await expect(list.locator("option")).toHaveCount(76);
    }

    async function play(name) {
      await list.pressSequentially(name);
      await expectHeard(page, `is now ${name}.`);
      await viewer.button("Play").press("Enter");
      await expect(viewer.slider).not.toHaveAttribute("aria-valuenow", "0");
    }

    async function save(name) {
      const download = page.waitForEvent("download", { timeout: 100_000 });
      await viewer.button(name).press("Enter");
      const file = await download;
      return asFile(file.suggestedFilename(), readFileSync(await file.path()));
    }

    await withoutWebGl(page);
    await visit(page, EMPTY);
    const { origin } = new URL(page.url());
    await open([knight], "Knight");
    const rate = (await end()) / secondsOf(animations[0]);
    expect(rate).toBeCloseTo(30);
    if (isLayer) {
      // Those of one frame are poses, and have no timeline. `npm run actions` chooses all 76.
      for (const animation of animations.filter(secondsOf).filter((_, i) => i % 12 === 0)) {
        await list.selectOption(animation.name);
        await expect
          .poll(end, { message: animation.name, intervals: [20] })
          .toBeCloseTo(secondsOf(animation) * rate, 0);
      }
      await play("Running_A");
    }

    await page.getByRole("treeitem").first().press("F2");
    const label = page.getByRole("textbox", { name: "Label", exact: true });
    await label.fill("Sir Kay");
    await label.press("Enter");
    await page.getByRole("tab", { name: "Save", exact: true }).click();
    const saved = await save(`Save as a ${form}`);

    await open(isLayer ? [knight, saved] : [saved], "Sir Kay");
    await play("Jump_Full_Long");
    expect(await end()).toBeCloseTo(
      secondsOf(animations.find(({ name }) => name === "Jump_Full_Long")) * rate,
      0,
    );
  });
}
