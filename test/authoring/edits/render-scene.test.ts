import { expect, test } from "vitest";
import { createRenderSceneSource } from "../../../src/scene/index.ts";
import { editing, TEN_SECONDS } from "./editing.ts";

const SCENE = `(${TEN_SECONDS})
class "Box" { def Cube "Shape" {} }
class "Ball" { def Sphere "Shape" {} }
def Xform "A" (instanceable = true; references = </Box>) {
  double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 100: (9, 0, 0) }
  uniform token[] xformOpOrder = ["xformOp:translate"]
}
def PointInstancer "Heap" {
  rel prototypes = [</Heap/One>]
  int[] protoIndices = [0]
  point3f[] positions.timeSamples = { 0: [(0, 0, 0)], 100: [(0, 5, 0)] }
  def Xform "One" (instanceable = true; references = </Ball>) {}
}`;

/** Reads the picture a prim at a time, calling `between` after each. */
async function renderSceneOf(stage, between) {
  let time = 0;
  const source = createRenderSceneSource(stage, () => (time += 1000));
  await source.begin(0);
  const batches = [];
  while (!batches.at(-1)?.isLast) {
    batches.push(await source.nextBatch());
    await between(batches.length);
  }
  return { batches, pose: await source.poseAt(50) };
}

test("edits while the picture is being read leave it as it was", async () => {
  const [plain, scene] = [await editing(SCENE), await editing(SCENE)];
  const expected = await renderSceneOf(plain.stage, () => {});
  expect(expected.batches.flatMap(({ items }) => items)).toHaveLength(2);
  const picture = await renderSceneOf(scene.stage, async (count) => {
    await scene.edit({ kind: "uninstance", path: "/A" });
    await scene.set({ label: `Heap ${count}` }, null, "/Heap");
  });
  expect(picture).toEqual(expected);
});
