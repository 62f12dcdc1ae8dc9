import { expect, test } from "vitest";
import { moved } from "../../scene/render-scene/read-render-scene.ts";
import { load } from "../load.ts";

const SCENE = `def Cube "Front" {${moved(0, 0, 5)}}
def Cube "Back" {
  double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 1: (10, 0, 0) }
  uniform token[] xformOpOrder = ["xformOp:translate"]
}
def Cube "Side" {${moved(20, 0, 0)}}
def Scope "Looks" {}`;

test("only the isolated prim is drawn and picked, wherever it goes", async () => {
  const { renderScene, pickAt, seek } = await load(SCENE);
  renderScene.select("/Back", undefined, true);
  expect([pickAt(0), pickAt(20)]).toEqual(["/Back", null]);
  seek(1);
  expect([pickAt(0), pickAt(10)]).toEqual([null, "/Back"]);
  renderScene.select("/Side", undefined, true);
  expect([pickAt(0), pickAt(10), pickAt(20)]).toEqual([null, null, "/Side"]);
  renderScene.select("/Side");
  expect([pickAt(0), pickAt(10)]).toEqual(["/Front", "/Back"]);
});

test.each([null, "/Looks"])("isolating %s, which draws nothing, hides nothing", async (path) => {
  const { renderScene, pickAt } = await load(SCENE);
  renderScene.select(path, undefined, true);
  expect([renderScene.isIsolating, pickAt(0)]).toEqual([false, "/Front"]);
});

test("an isolated point instance keeps its index and its colour", async () => {
  const { renderScene, pick, meshes } = await load(`def PointInstancer "I" {
    rel prototypes = </I/Box>
    int[] protoIndices = [0, 0]
    point3f[] positions = [(0, 0, 0), (10, 0, 0)]
    color3f[] primvars:displayColor = [(1, 0, 0), (0, 0, 1)] (interpolation = "vertex")
    def Cube "Box" {}
  }`);
  renderScene.select("/I", 1, true);
  expect([pick(0), pick(10)]).toEqual([null, { path: "/I", instance: 1 }]);
  expect([...meshes[0].instanceColor.array.subarray(0, 3)]).toEqual([0, 0, 1]);
});
