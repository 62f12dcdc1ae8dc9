import { expect, test } from "vitest";
import { stageOf } from "../../memory-stage.ts";

const car = `def "Car" (variantSets = "body"; variants = { string body = "van" }) {
  variantSet "body" = {
    "van" (variantSets = "doors"; variants = { string doors = "two" }) {
      def "Rack" { int bars = 3 }
      variantSet "doors" = { "two" { int doors = 2 } "four" { int doors = 4 } }
    }
    "coupe" { def "Rack" { int bars = 0 } }
  }
}`;
const using = (metadata, options = {}) => stageOf(`def "A" (${metadata}) {}`, { "car.usda": car }, options);

test("a referencing layer selects a set that is nested in a variant", async () => {
  const stage = await using('references = @car.usda@</Car>; variants = { string doors = "four" }');
  expect(stage.primAt("/A").get("doors")).toBe(4);
  expect(stage.primAt("/A").variantSets).toEqual([
    { name: "body", variants: ["van", "coupe"], selection: "van" },
    { name: "doors", variants: ["two", "four"], selection: "four" },
  ]);
});

test("a reference below the root sees the variant of the target's ancestor", async () => {
  const stage = await using("references = @car.usda@</Car/Rack>");
  expect(stage.primAt("/A").get("bars")).toBe(3);
});

test("an empty selection chooses nothing, unless there is a fallback", async () => {
  const metadata = 'references = @car.usda@</Car>; variants = { string body = "" }';
  expect((await using(metadata)).primAt("/A").children).toEqual([]);
  const stage = await using(metadata, { variantFallbacks: { body: ["bus", "coupe"] } });
  expect(stage.primAt("/A/Rack").get("bars")).toBe(0);
});
