import { expect, test } from "vitest";
import { describeStage, narrate } from "../../../src/narration/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

test("a description gives bounds in metres, at the start unless asked, and the bound material", async () => {
  const stage = await stageOf(`(metersPerUnit = 0.5\n startTimeCode = 10\n endTimeCode = 20)
    def Material "Oak" {}
    def Sphere "Ball" (apiSchemas = ["MaterialBindingAPI"]) {
      rel material:binding = </Oak>
      double radius.timeSamples = { 0: 1, 10: 2, 20: 6 }
    }`);
  const primsAt = async (time) => (await describeStage(stage, narrate(stage, "en"), { time })).prims;
  expect(await primsAt(undefined)).toMatchObject([
    { bounds: null, material: null },
    { bounds: { min: [-1, -1, -1], max: [1, 1, 1] }, material: "/Oak" },
  ]);
  expect((await primsAt(20))[1].bounds.max).toEqual([3, 3, 3]);
});
