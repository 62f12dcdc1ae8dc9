import { Box3 } from "three";
import { expect, test } from "vitest";
import { homePoints } from "../../../src/render/loading/home-view.ts";
import { loadRenderScene } from "../../../src/render/objects/render-scene.ts";
import { createRenderSceneSource } from "../../../src/scene/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { load } from "../load.ts";

test.each([
  ["follows a short journey", 12, 13],
  ["lets a long one leave", 6000, 1],
])("the home view %s, and the scene stays at its time", async (_, journey, reach) => {
  const source = createRenderSceneSource(
    await stageOf(`(endTimeCode = 60)
    def Cube "A" {
      double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 60: (${journey}, 0, 0) }
      uniform token[] xformOpOrder = ["xformOp:translate"]
    }`),
  );
  const renderScene = await loadRenderScene(source, { time: 0, report() {} });
  const home = new Box3().setFromPoints(await homePoints(renderScene, source, 0));
  expect([home.min.x, home.max.x]).toEqual([-1, reach]);
  expect(renderScene.bounds().max.x).toBe(1);
});

const face = (points, more = "") => `def Mesh "Face" {
  point3f[] points = [${points}]
  int[] faceVertexCounts = [3]
  int[] faceVertexIndices = [0, 1, 2]
  ${more}
}`;
const AWAY = "(0, 0, 0), (0, 1, 0), (1, 0, 0)";
const MIRRORED = `float3 xformOp:scale = (1, 1, -1)\n uniform token[] xformOpOrder = ["xformOp:scale"]`;

test.each([
  ["a solid from the front", `def Cube "A" {}`, [1, 1, 1]],
  ["an empty scene from the front", `def "A" {}`, [1, 1, 1]],
  ["a face that is turned away from behind", face(AWAY), [-1, 1, -1]],
  ["a double-sided one from the front", face(AWAY, "uniform bool doubleSided = 1"), [1, 1, 1]],
  ["its mirror image from the front", face(AWAY, MIRRORED), [1, 1, 1]],
  ["a ceiling from below", `(upAxis = "Z")\n${face(AWAY)}`, [1, -1, 1]],
])("the home view shows %s", async (_, scene, signs) => {
  const { renderScene } = await load(scene);
  expect(renderScene.homeDirection().toArray().map(Math.sign)).toEqual(signs);
});
