import { expect, test } from "vitest";
import { codesOf, stageOf } from "../../memory-stage.ts";

const layered = (strong, middle, weak) =>
  stageOf(`(subLayers = [@middle.usda@, @weak.usda@])\ndef "A" { ${strong} }`, {
    "middle.usda": `over "A" { ${middle} }`,
    "weak.usda": `over "A" { ${weak} }`,
  });

test("an attribute passes over a weaker relationship of its name", async () => {
  const stage = await layered("int x", "rel x = </A>", "int x = 3");
  const prim = stage.primAt("/A");
  expect([prim.get("x"), prim.relationship("x"), prim.propertyNames]).toEqual([3, undefined, ["x"]]);
  expect(stage.diagnostics).toMatchObject([{ code: "property-kind-conflict", layer: "middle.usda" }]);
});

test("a relationship passes over a weaker attribute of its name", async () => {
  const stage = await layered("prepend rel x = </B>", "int x = 3", "rel x = </C>");
  const prim = stage.primAt("/A");
  expect([prim.relationship("x").targets, prim.attribute("x")]).toEqual([["/B", "/C"], undefined]);
  expect(codesOf(stage)).toEqual(["property-kind-conflict"]);
});

test("targets and connections to a prim that is relocated to nowhere keep its old path", async () => {
  const stage = await stageOf('(relocates = { </A/Old>: <> })\ndef "A" (references = @rig.usda@</Rig>) {}', {
    "rig.usda": `def "Rig" {
      rel parts = [</Rig/Old>, </Rig/Old/Part>, </Rig/Kept>]
      int x.connect = [</Rig/Old.x>, </Rig/Kept.x>]
      def "Old" { def "Part" {} }
      def "Kept" {}
    }`,
  });
  const prim = stage.primAt("/A");
  expect(prim.relationship("parts").targets).toEqual(["/A/Old", "/A/Old/Part", "/A/Kept"]);
  expect(prim.attribute("x").connections).toEqual(["/A/Old.x", "/A/Kept.x"]);
});
