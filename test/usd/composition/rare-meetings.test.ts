import { expect, test } from "vitest";
import { stackOf, stageOf } from "../memory-stage.ts";

// Each of these is a random stage that differed from usd-core, cut down. The answers are usd-core's.

test("under relocates, a target that one arc can't carry is dropped, though the arcs together could", async () => {
  const stage = await stageOf(
    `(relocates = { </C/Z>: </C/X/X> })
    over "C" (references = @model.usda@</C>) {}`,
    {
      "model.usda": `over "C" {
        class "Z" { def "X" { rel friend = </C/Y/Z> } }
        over "Y" (payload = </C/Z/X>) {}
        def "X" { class "Y" (payload = </C/Y>) {} }
      }`,
    },
  );
  expect(stage.primAt("/C/X/Y").relationship("friend").targets).toEqual([]);
});

test("a set and its variants are listed even from a relocation's silenced source", async () => {
  const stage = await stageOf(`(relocates = { </D/Y>: </A/Z> })
    class "D" { def "Y" (variantSets = "w") { variantSet "v" = { "a" {} } } }
    def "A" { def "Z" (variantSets = "v"; variants = { string v = "b" }) { variantSet "v" = { "b" {} } } }`);
  expect(stage.primAt("/A/Z").variantSets).toEqual([
    { name: "v", variants: ["b", "a"], selection: "b" },
    { name: "w", variants: [], selection: undefined },
  ]);
});

test("instances with different selections have different prototypes, even if those choose nothing", async () => {
  const stage = await stageOf(`class "Model" { def "Part" {} }
    def "A" (instanceable = true; references = </Model>) {}
    def "B" (instanceable = true; references = </Model>; variants = { string v = "a" }) {}`);
  expect(stage.primAt("/A").prototypeId).not.toBe(stage.primAt("/B").prototypeId);
});

test("with nested arcs, an instance that has a payload doesn't share with one that hasn't", async () => {
  const stage = await stageOf(`class "Base" { def "Part" {} }
    class "Model" (references = </Base>) {}
    def "A" (instanceable = true; references = </Model>) {}
    def "B" (instanceable = true; references = </Model>; payload = </Nowhere>) {}`);
  expect(stage.primAt("/A").prototypeId).not.toBe(stage.primAt("/B").prototypeId);
});

test("switching a set above the target of an internal reference recomposes the referring prim", async () => {
  const stage = await stageOf(`def "Car" (variantSets = "body"; variants = { string body = "van" }) {
      variantSet "body" = { "van" { def "Rack" {} } "coupe" { def "Rack" {} } }
    }
    def "Spare" (references = </Car/Rack>) {}`);
  await stage.selectVariant({ path: "/Car", set: "body", variant: "coupe" });
  expect(stackOf(stage, "/Spare")).toEqual(["root.usda /Spare", "root.usda /Car{body=coupe}Rack"]);
});

test("a class that is implied under a culled node gives opinions, but no children", async () => {
  const stage = await stageOf(
    `(subLayers = [@middle.usda@])
    over "C" { def "Y" (references = @middle.usda@</D>; specializes = </D>) {} }`,
    {
      "middle.usda": `over "D" {
          class "Z" { over "Z" {} }
          def "Y" { class "X" (references = @inner.usda@</D/Y>) {} }
        }
        def "A" { def "Y" { def "Z" (references = @inner.usda@</A>) {} } }`,
      "inner.usda": `def "A" (specializes = </B>) {}
        def "D" { def "Y" { def "Z" (inherits = </D/Z>) {} } }
        over "B" (specializes = </C>) { def "X" (specializes = [</C/Y>, </B/Z/Z>]) {} }`,
    },
  );
  expect(stackOf(stage, "/A/Y/Z/X/Y/X/Z")).toContain("middle.usda /D/Z");
  expect(stage.primAt("/A/Y/Z/X/Y/X/Z").allChildren).toEqual([]);
});
