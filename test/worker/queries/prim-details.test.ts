import { expect, test } from "vitest";
import { narrate } from "../../../src/narration/index.ts";
import { primDetails } from "../../../src/worker/queries/prim-details.ts";
import { stageOf } from "../../usd/memory-stage.ts";

test("a variant set with nothing to choose is left out", async () => {
  const stage = await stageOf(`def "Lamp" (variantSets = ["empty", "state"]) {
    variantSet "state" = { "off" {} "on" {} }
  }`);
  const lamp = stage.primAt("/Lamp");
  const names = ({ variantSets }) => variantSets.map(({ name }) => name);
  expect(names(lamp)).toContain("empty");
  expect(names(primDetails(lamp, narrate(stage, "en"), 0))).toEqual(["state"]);
});
