import { expect, test } from "vitest";
import { stageOf } from "../../memory-stage.ts";

const lamp = (selections) => `def "A" (variantSets = "shade"; variants = { ${selections} }) {
  variantSet "shade" = {
    "paper" { string shade = "paper" }
    "glass" (variantSets = "tint") {
      string shade = "glass"
      variantSet "tint" = { "green" { string tint = "green" } }
    }
  }
}`;

test.each([
  ["the first fallback that exists is taken", "", ["silk", "glass", "paper"], "glass"],
  ["nothing is taken if no fallback exists", "", ["silk"], undefined],
  ["a selection beats the fallbacks", 'string shade = "paper"', ["glass"], "paper"],
  ["a selection of a missing variant beats them too", 'string shade = "silk"', ["glass"], undefined],
])("%s", async (_, selections, shade, chosen) => {
  const stage = await stageOf(lamp(selections), {}, { variantFallbacks: { shade } });
  expect(stage.primAt("/A").get("shade")).toBe(chosen);
});

test("a set inside a fallback has its own fallback", async () => {
  const stage = await stageOf(lamp(""), {}, { variantFallbacks: { shade: ["glass"], tint: ["green"] } });
  expect(stage.primAt("/A").variantSets.map(({ selection }) => selection)).toEqual(["glass", "green"]);
});

test("a selection made inside a fallback beats a later set's fallback", async () => {
  const text = `def "A" (variantSets = ["model", "size"]) {
    variantSet "model" = { "desk" (variants = { string size = "small" }) {} }
    variantSet "size" = { "small" { int size = 1 } "large" { int size = 2 } }
  }`;
  const stage = await stageOf(text, {}, { variantFallbacks: { model: ["desk"], size: ["large"] } });
  expect(stage.primAt("/A").get("size")).toBe(1);
});

test("a set may be named like a member of every object", async () => {
  const text = 'def "A" (variantSets = "constructor") { variantSet "constructor" = { "a" { int x = 1 } } }';
  const stage = await stageOf(text, {}, { variantFallbacks: { shade: ["glass"] } });
  expect(stage.primAt("/A").get("x")).toBeUndefined();
});
