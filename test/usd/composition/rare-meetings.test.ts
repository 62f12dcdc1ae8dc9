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
