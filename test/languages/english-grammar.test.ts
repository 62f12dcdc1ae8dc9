import { expect, test } from "vitest";
import { createDescriber } from "../../src/narration/index.ts";
import { narrated } from "../narration/narrated.ts";

test.each([
  ["Wheels", "", "The wheels rise"],
  ["Wheel", "", "The wheel rises"],
  ["Thing", "The wheels", "The wheels rise"],
  ["Thing", "Two wheels", "Two wheels rise"],
  ["Thing", "A box of tools", "A box of tools rises"],
  ["Box_of_tools", "", "The box of tools rises"],
  ["Thing", "Mr Jones", "“Mr Jones” rises"],
])("a verb agrees with the prim %s, labelled “%s”", async (name, label, start) => {
  const { stage, narration } = await narrated(`
    (startTimeCode = 0; endTimeCode = 24; upAxis = "Y"; metersPerUnit = 1)
    def Cube "${name}" {
      ${label && `string accessibility:default:label = "${label}"`}
      double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 24: (0, 3, 0) }
      uniform token[] xformOpOrder = ["xformOp:translate"]
    }`);
  const overview = await createDescriber(stage, narration).overview(0);
  expect(overview.text).toContain(`${start} 3 metres`);
});
