// biome-ignore-all lint/suspicious/noTemplateCurlyInString: USD writes its variables this way.
import { expect, test } from "vitest";
import { codesOf, stackOf, stageOf } from "../memory-stage.ts";

const FILE = '@`"${COLOR}.usda"`@';
const painted = (color, more = "") => `(\nexpressionVariables = { string COLOR = "${color}" }\n${more}\n)\n`;
const colors = {
  "red.usda": 'def "A" { string color = "red" }',
  "blue.usda": 'def "A" { string color = "blue" }',
};
const colorOf = (stage, path = "/A") => stage.primAt(path).get("color");

test.each([
  ["sublayer", painted("red", `subLayers = [${FILE}]`)],
  ["reference", `${painted("red")}def "A" (references = ${FILE}</A>) {}`],
  ["payload", `${painted("red")}def "A" (payload = ${FILE}</A>) {}`],
  [
    "variant",
    `${painted("red")}def "A" (variantSets = "paint"; variants = { string paint = "\`\${COLOR}\`" }) {
      variantSet "paint" = { "blue" { string color = "blue" } "red" { string color = "red" } }
    }`,
  ],
])("an expression chooses a %s", async (_, text) => {
  const stage = await stageOf(text, colors);
  expect([colorOf(stage), codesOf(stage)]).toEqual(["red", []]);
});

test("a referencing layer's variables beat the referenced layer's, in each use", async () => {
  const stage = await stageOf(
    'def "Own" (references = @model.usda@</A>) {}\ndef "Set" (references = @set.usda@</A>) {}',
    {
      ...colors,
      "set.usda": `${painted("red")}def "A" (references = @model.usda@</A>) {}`,
      "model.usda": painted("blue", `subLayers = [${FILE}]`),
    },
  );
  expect([colorOf(stage, "/Own"), colorOf(stage, "/Set")]).toEqual(["blue", "red"]);
});

test("a sublayer's own variables don't count", async () => {
  const stage = await stageOf("(subLayers = [@sub.usda@])", {
    ...colors,
    "sub.usda": `${painted("blue")}def "A" (references = @\`if(defined("COLOR"), "blue.usda", "red.usda")\`@</A>) {}`,
  });
  expect(colorOf(stage)).toBe("red");
});

test.each([
  ['if(false, "red.usda")', []],
  ["${MISSING}", ["expression-invalid"]],
  ["42", ["expression-invalid"]],
])("the sublayer, reference or payload %s is left out", async (source, codes) => {
  const file = `@\`${source}\`@`;
  for (const text of [
    `(subLayers = [${file}])\ndef "A" {}`,
    `def "A" (references = ${file}</A>) {}`,
    `def "A" (payload = ${file}</A>) {}`,
  ]) {
    const stage = await stageOf(text, colors);
    expect([stackOf(stage, "/A"), codesOf(stage)]).toEqual([["root.usda /A"], codes]);
  }
});

test("a selection that can't be evaluated gives way to a weaker one", async () => {
  const stage = await stageOf(
    'def "A" (references = @b.usda@</B>; variants = { string paint = "`${MISSING}`" }) {}',
    {
      "b.usda": `def "B" (variantSets = "paint"; variants = { string paint = "blue" }) {
      variantSet "paint" = { "blue" { string color = "blue" } }
    }`,
    },
  );
  expect([colorOf(stage), codesOf(stage)]).toEqual(["blue", ["expression-invalid"]]);
});

test("asset values are evaluated, in arrays and samples too, and strings are not", async () => {
  const image = '@`"./${COLOR}.png"`@';
  const stage = await stageOf(`${painted("red")}def "A" (references = @b.usda@</B>) {}`, {
    "b.usda": `${painted("blue")}def "B" {
      asset one = ${image}
      asset[] many = [@./plain.png@, ${image}]
      asset timed.timeSamples = { 1: ${image} }
      string text = "\`\${COLOR}\`"
    }`,
  });
  const prim = stage.primAt("/A");
  const assets = [prim.get("one"), ...prim.get("many"), prim.get("timed", 1)];
  expect(assets.map(({ identifier }) => identifier)).toEqual(["red.png", "plain.png", "red.png", "red.png"]);
  expect(prim.get("text")).toBe("`${COLOR}`");
});
