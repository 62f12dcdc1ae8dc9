// The decoders are WebAssembly, which each build loads its own way.
import { expect } from "@playwright/test";
import { WEB_TEXTURES } from "../../test/scene/images/web-texture-files.ts";
import { FLAG_BUFFER, flagGltf } from "../../test/usd/formats/models/flag.ts";
import { glbOf } from "../../test/usd/formats/models/gltf/build.ts";
import { withDraco } from "../../test/usd/formats/models/gltf/compress.ts";
import { quad, single } from "../../test/usd/formats/models/gltf/models.ts";
import { elementFiles } from "../support/host-page.ts";
import { isRed } from "../support/viewer.ts";
import { startHost } from "./rig/host.ts";
import { test, VIEWER } from "./rig/test.ts";

const RED = { pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 1], metallicFactor: 0 } };

test("Draco, WebP and KTX2 are decoded for the picture and the words, in the viewer and the element", async ({
  user,
}) => {
  const models = {
    "draco.glb": glbOf(await withDraco(single([quad({}, { material: 0 })], { materials: [RED] }))),
    "webp.gltf": flagGltf(),
    "ktx2.gltf": flagGltf({ image: "red.ktx2", extension: "KHR_texture_basisu" }),
  };
  const host = await startHost(VIEWER, {
    ...models,
    ...elementFiles(),
    "flag.bin": FLAG_BUFFER,
    "red.webp": WEB_TEXTURES["lossless WebP"],
    "red.ktx2": WEB_TEXTURES["ETC1S in KTX2"],
    "shop.html": `<!doctype html><title>Shop</title><script type="module" src="element/stage-voice.js"></script>
      <stage-voice></stage-voice>`,
  });
  for (const src of Object.keys(models)) {
    for (const page of [`?src=${src}`, "shop.html"]) {
      await user.visits(host + page);
      await user.evaluate((to) => document.querySelector("stage-voice")?.setAttribute("src", to), src);
      await expect.poll(() => user.evaluate(() => window.spoken.join()), src).toMatch(/\bred\b/);
      await expect.poll(() => user.shareOf(isRed), src).toBeGreaterThan(0.01);
    }
  }
});
