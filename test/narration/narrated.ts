import { narrate } from "../../src/narration/index.ts";
import { stageOf } from "../usd/memory-stage.ts";

/** Narrates a layer, and reads its prims by path. */
export async function narrated(text, { lang = "en", files = {}, spoilers = true } = {}) {
  const stage = await stageOf(text, files);
  const narration = narrate(stage, lang, { spoilers });
  return {
    stage,
    narration,
    words: (path = "/A", time = undefined) => narration.words(stage.primAt(path), time),
  };
}

/** A layer with one prim, /A, that has these attributes. */
export function primWith(attributes, layerMetadata = "") {
  return `(\n${layerMetadata}\n)\ndef "A" {\n${attributes.join("\n")}\n}`;
}

/** A layer with one prim, /A, that declares nothing and has one value clip. */
export function primWithClip(file, path) {
  return `def "A" (clips = { dictionary default = {
    asset[] assetPaths = [@${file}@]
    double2[] active = [(0, 0)]
    string primPath = "${path}"
  } }) {}`;
}

export async function wordsOf(
  attributes,
  { lang = "en", metadata = "", time = undefined, spoilers = true } = {},
) {
  return (await narrated(primWith(attributes, metadata), { lang, spoilers })).words("/A", time);
}
