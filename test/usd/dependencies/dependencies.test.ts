import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { collectDependencies } from "../../../src/usd/dependencies/dependencies.ts";
import { limitsWith } from "../../../src/usd/limits.ts";
import { folderReader } from "../assets/folder-reader.ts";
import { bytesOf } from "../formats/plain-layer.ts";

const EMPTY = "#usda 1.0\n";

test("finds what any variant, clip or attribute uses, and nothing else", async () => {
  const reader = folderReader({
    "root.usda": `${EMPTY}(subLayers = [@SUB.usda@, @missing.usda@, @broken.usda@])
      def "A" (
        delete references = @unused.usda@
        clips = { dictionary default = {
          asset manifestAssetPath = @manifest.usda@
          string templateAssetPath = "clip.##.usda"
          double templateStartTime = 1
          double templateEndTime = 2
        } }
      ) {
        variantSet "v" = { "x" (payload = @p.usdz[in.usda]@) {} }
        asset tiles = @t.<UDIM>.png@
        asset[] frames.timeSamples = { 1: [@frame.png@] }
      }`,
    "sub.usda": `${EMPTY}(subLayers = [@root.usda@])`,
    "broken.usda": `${EMPTY}def {`,
    "unused.usda": EMPTY,
    "manifest.usda": EMPTY,
    "clip.02.usda": EMPTY,
    "p.usdz": zipSync({ "in.usda": bytesOf(EMPTY) }),
    "t.1012.png": "",
    "frame.png": "",
  });
  const { layers, assets } = await collectDependencies("root.usda", reader);
  expect(Object.fromEntries(layers)).toEqual({
    "root.usda": "root.usda",
    "SUB.usda": "sub.usda",
    "broken.usda": "broken.usda",
    "manifest.usda": "manifest.usda",
    "clip.02.usda": "clip.02.usda",
    "p.usdz": "p.usdz",
    "p.usdz[in.usda]": "p.usdz",
  });
  expect([...assets.values()]).toEqual(["t.1012.png", "frame.png"]);
});

test("follows expressions, with the variables of the layers that lead to them", async () => {
  const named = (extension) => `@\`"\${NAME}.${extension}"\`@`;
  const reader = folderReader({
    "root.usda": `${EMPTY}(expressionVariables = { string NAME = "oak" })\ndef "A" (references = @a.usda@) {}`,
    "a.usda": `${EMPTY}(expressionVariables = { string NAME = "elm" }; subLayers = [${named("usda")}])`,
    "oak.usda": `${EMPTY}def "A" { asset file = ${named("png")} }`,
    "oak.png": "",
  });
  const { layers, assets } = await collectDependencies("root.usda", reader);
  expect([...layers.keys(), ...assets.keys()]).toEqual(["root.usda", "a.usda", "oak.usda", "oak.png"]);
});

const overLayers = { diagnostic: { code: "limit-exceeded", layer: "0.usda", limit: { name: "layers" } } };

test("layers are held to their limit, missing ones too", async () => {
  const reader = folderReader({ "0.usda": "#usda 1.0\n(subLayers = [@a.usda@, @b.usda@])" });
  const within = (layers) => collectDependencies("0.usda", reader, limitsWith({ layers }));
  expect([...(await within(3)).layers.keys()]).toEqual(["0.usda"]);
  await expect(within(2)).rejects.toMatchObject(overLayers);
});

test("variables can't multiply the visits to a few layers", async () => {
  const layer = (level, side) =>
    `#usda 1.0\n(expressionVariables = { string V${level} = "${side}" })
    def "A" (references = [@${level + 1}.usda@, @${level + 1}b.usda@]) {}`;
  const files = Array.from({ length: 40 }, (_, level) =>
    ["", "b"].map((side) => [`${level}${side}.usda`, layer(level, side)]),
  );
  const reader = folderReader(Object.fromEntries(files.flat()));
  await expect(collectDependencies("0.usda", reader, limitsWith({ layers: 100 }))).rejects.toMatchObject(
    overLayers,
  );
});
