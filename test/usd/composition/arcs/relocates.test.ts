import { expect, test } from "vitest";
import { codesOf, stackOf, stageOf } from "../../memory-stage.ts";

const rig = {
  "rig.usda": 'def "Rig" { rel first = </Rig/Old>\n def "Old" { def "Part" {} }\n def "Last" {} }',
};
const relocating = (relocates, body = "") =>
  stageOf(`(relocates = { ${relocates} })\ndef "A" (references = @rig.usda@</Rig>) { ${body} }`, rig);
const childrenOf = (stage) => stage.primAt("/A").children.map(({ name }) => name);

test("a renamed prim keeps its place, its children and whatever targets it", async () => {
  const stage = await relocating("</A/Old>: </A/New>");
  expect(childrenOf(stage)).toEqual(["New", "Last"]);
  expect(stackOf(stage, "/A/New/Part")).toEqual(["rig.usda /Rig/Old/Part"]);
  expect(stage.primAt("/A").relationship("first").targets).toEqual(["/A/New"]);
});

test("relocating to nowhere removes the prim", async () => {
  expect(childrenOf(await relocating("</A/Old>: <>"))).toEqual(["Last"]);
});

test("opinions at the old path are ignored with a warning", async () => {
  const stage = await relocating("</A/Old>: </A/New>", 'over "Old" { int x = 1 }');
  expect(stage.primAt("/A/New").get("x")).toBeUndefined();
  expect(codesOf(stage)).toEqual(["opinion-at-relocation-source"]);
});

test.each([
  ["</A/Old>: </A/Old/Inside>", "relocate-invalid"],
  ["</A/Old>: </A/New>, </A/Last>: </A/New>", "relocate-target-shared"],
])("%s is refused", async (relocates, code) => {
  const stage = await relocating(relocates);
  expect(codesOf(stage)).toEqual([code]);
  expect(childrenOf(stage)).toEqual(["Old", "Last"]);
});
