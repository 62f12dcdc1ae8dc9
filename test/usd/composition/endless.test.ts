import { expect, test } from "vitest";
import { refuseIfEndless } from "../../../src/usd/composition/endless.ts";
import { stageOf } from "../memory-stage.ts";

// A real endless stage takes seconds to refuse, so these start from the work that it would have done.
const { root } = (await stageOf('def "A" { def "B" {} }')).primAt("/A/B").data.index;

test("prims with an ordinary number of implied classes spend nothing, however many they are", () => {
  const tangle = { steps: 0 };
  for (let prim = 0; prim < 1000; prim++) refuseIfEndless({ impliedCount: 99, tangle }, root);
  expect(tangle.steps).toBe(0);
});

test("a stage whose implied classes keep multiplying is refused, and the place is named", () => {
  const job = { impliedCount: 0, tangle: { steps: 0 } };
  const implyMany = () => {
    for (let arc = 0; arc < 20_000; arc++) refuseIfEndless(job, root);
  };
  expect(implyMany).toThrow("The inherits and specializes under /A/B lead back to each other");
});
