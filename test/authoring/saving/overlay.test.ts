import { expect, test } from "vitest";
import { readCaptionFile } from "../../../src/authoring/captions/index.ts";
import { applyEdit, EMPTY_DRAFT } from "../../../src/authoring/edits/index.ts";
import { overlayText, saveLayer } from "../../../src/authoring/saving/index.ts";
import { narrate, toWebVtt } from "../../../src/narration/index.ts";
import { openStage } from "../../../src/usd/index.ts";
import { diceOf } from "../../differential/dice.ts";
import { bytesOf, layerOf } from "../../usd/formats/plain-layer.ts";
import { memoryReader } from "../../usd/memory-stage.ts";
import { awkwardScenes } from "./awkward-scenes.ts";
import { awkwardText } from "./awkward-text.ts";

const { metadata, zipped, encodings } = awkwardScenes("");
const open = (files, root = Object.keys(files)[0]) => openStage(root, { reader: memoryReader(files) });
const save = async (files) => saveLayer(await open(files), memoryReader(files), EMPTY_DRAFT);

test("a layer beside the scene keeps all of its stage metadata", async () => {
  const { name, bytes, diagnostics } = await save(metadata);
  const stage = await open({ [`metadata/${name}`]: bytes, ...metadata });
  const original = layerOf(metadata["metadata/root.usda"]).pseudoRoot;
  expect([name, diagnostics, stage.diagnostics]).toEqual(["root.described.usda", [], []]);
  expect(original.fieldNames()).toHaveLength(16);
  for (const key of original.fieldNames()) expect(stage.metadata(key), key).toEqual(original.get(key));
  expect(stage.primAt("/World/P0").get("accessibility:default:label")).toBe("Chair");
});

test.each([
  [metadata, "metadata/tex/a.png"],
  [zipped, "zipped/by hand.usdz[folder/a.png]"],
])(
  "a layer in another folder still finds the scene, and the files in its metadata",
  async (files, picture) => {
    const text = overlayText(await open(files), EMPTY_DRAFT, `../${Object.keys(files)[0]}`);
    const stage = await open({ "out/over.usda": text, ...files });
    expect(stage.diagnostics).toEqual([]);
    expect(stage.defaultPrim.path).toBe("/World");
    expect(text).toContain(`@../${picture}@`);
  },
);

test("the suggested name is not that of a file that any variant uses, even a missing one", async () => {
  const { name } = await save({
    "a.described.usda": `#usda 1.0\ndef "A" { variantSet "v" = {
      "x" (references = @A.described-2.usda@) {} } }`,
  });
  expect(name).toBe("a.described-3.usda");
});

test.each([[zipped], [encodings], [{ "text.usdc": "#usda 1.0" }]])(
  "a layer over a file that only we can open says so",
  async (files) => {
    expect((await save(files)).diagnostics.map(({ code }) => code)).toEqual(["original-nonstandard"]);
  },
);

test("awkward cues keep their text and times through WebVTT, a draft, usda and WebVTT again", async () => {
  const files = {
    "a.usda": '#usda 1.0\n(startTimeCode = 7; endTimeCode = 900; timeCodesPerSecond = 29.97)\ndef "A" {}',
  };
  const track = { path: "/A", kind: "caption", instance: "default", lang: null };
  const timed = (cues) => cues.map(({ start, end, text }) => [start.toFixed(3), end.toFixed(3), text]);
  const throughWebVtt = (cues) => readCaptionFile(bytesOf(toWebVtt(cues, () => "A")), "a.vtt").cues;
  const stage = await open(files);
  for (let seed = 0; seed < 60; seed++) {
    const dice = diceOf(seed);
    const cues = Array.from({ length: 5 }, (_, i) => ({
      ...track,
      start: i * 2 + dice.below(500) / 1000,
      end: i * 2 + 1 + dice.below(1000) / 1000,
      text: `${i}${awkwardText(dice)}.`,
    }));
    const draft = applyEdit(stage, EMPTY_DRAFT, {
      kind: "import-cues",
      track,
      cues: throughWebVtt(cues),
      mode: "replace",
    });
    const saved = await open({ "over.usda": overlayText(stage, draft, "./a.usda"), ...files });
    const heard = narrate(saved, "en").cues;
    expect(timed(heard), `seed ${seed}`).toEqual(timed(cues));
    expect(timed(throughWebVtt(heard)), `seed ${seed}`).toEqual(timed(cues));
  }
});
