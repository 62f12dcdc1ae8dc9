import { expect, test } from "vitest";
import { stageOf } from "../memory-stage.ts";

test("a walk stops at an instance that is inside its own prototype", async () => {
  const stage = await stageOf(`
    class "Frame" { def "Inner" (instanceable = true; specializes = </Picture>) {} }
    class "Picture" (specializes = </Frame>) {}
    def "A" (instanceable = true; specializes = </Picture>) {}`);
  expect([...stage.traverse()].map(({ path }) => path)).toEqual(["/A", "/A/Inner"]);
  expect(stage.primAt("/A/Inner").prototypeId).toBe(stage.primAt("/A").prototypeId);
  expect(stage.diagnostics).toContainEqual(
    expect.objectContaining({
      code: "arc-cycle",
      message: expect.stringContaining("/A/Inner is an instance of what contains it"),
    }),
  );
});
