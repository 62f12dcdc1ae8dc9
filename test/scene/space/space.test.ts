import { describe, expect, test } from "vitest";
import { isVisible } from "../../../src/scene/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { moved, placesOf, readRenderScene } from "../render-scene/read-render-scene.ts";

describe("xform ops carry the point (1, 2, 3)", () => {
  test.each([
    ["translate", "double3", "(10, 0, 0)", [11, 2, 3]],
    ["translateY", "double", "5", [1, 7, 3]],
    ["scale", "float3", "(2, 3, 4)", [2, 6, 12]],
    ["scaleZ", "float", "2", [1, 2, 6]],
    ["rotateX", "float", "90", [1, -3, 2]],
    ["rotateXYZ", "float3", "(90, 90, 0)", [2, -3, -1]],
    ["rotateYXZ", "float3", "(90, 90, 0)", [3, 1, 2]],
    ["orient", "quatf", "(0.70710678, 0, 0, 0.70710678)", [-2, 1, 3]],
    ["transform", "matrix4d", "((0, 1, 0, 0), (-1, 0, 0, 0), (0, 0, 1, 0), (5, 0, 0, 1))", [3, 1, 3]],
    ["translate", "string", '"left"', [1, 2, 3]],
  ])("%s of type %s", async (op, type, value, expected) => {
    const { items } = await readRenderScene(`def Xform "A" {
      ${type} xformOp:${op} = ${value}
      uniform token[] xformOpOrder = ["xformOp:${op}"]
      def Cube "B" { ${moved(1, 2, 3)} }
    }`);
    expect(items[0].places).toEqual([expected]);
  });
});

test("an inverse op makes a pivot, and a reset forgets the parent and the ops before it", async () => {
  const { items } = await readRenderScene(`def Xform "A" {
    ${moved(100, 0, 0)}
    def Cube "B" {
      double3 xformOp:translate = (50, 0, 0)
      double3 xformOp:translate:pivot = (1, 0, 0)
      float xformOp:rotateZ = 180
      uniform token[] xformOpOrder = ["xformOp:translate", "!resetXformStack!", "xformOp:translate:pivot", "xformOp:rotateZ", "!invert!xformOp:translate:pivot"]
    }
  }`);
  expect(items[0].places).toEqual([[2, 0, 0]]);
});

test("an invisible ancestor hides a prim, at the times when it is invisible", async () => {
  const stage = await stageOf(`def Xform "A" {
    token visibility.timeSamples = { 0: "inherited", 10: "invisible" }
    def Cube "B" { token visibility = "inherited" }
  }`);
  expect([9, 10].map((time) => isVisible(stage.primAt("/A/B"), time))).toEqual([true, false]);
});

test("guides, proxies and what is never visible are left out", async () => {
  const { items } = await readRenderScene(`
    def Xform "Proxy" { uniform token purpose = "proxy"\n def Cube "A" {} }
    def Cube "Guide" { uniform token purpose = "guide" }
    def Cube "Hidden" { token visibility = "invisible" }
    def Cube "Render" { uniform token purpose = "render" }`);
  expect(items.map(({ path }) => path)).toEqual(["/Render"]);
});

test("a pose holds only what is animated", async () => {
  const { source } = await readRenderScene(`
    def Cube "Still" {}
    def Xform "Mover" {
      double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 10: (10, 0, 0) }
      uniform token[] xformOpOrder = ["xformOp:translate"]
      def Cube "Rider" {}
    }
    def Cube "Vanisher" { token visibility.timeSamples = { 0: "inherited", 2: "invisible" } }`);
  const pose = await source.poseAt(4);
  expect([...pose.items]).toEqual([1, 2]);
  expect(placesOf(pose)).toEqual([[[4, 0, 0]], []]);
});

describe("point instancers", () => {
  const instancer = (name, prototypes, body) =>
    `def PointInstancer "${name}" {\n rel prototypes = [${prototypes}]\n ${body}\n}`;
  const TWO = "int[] protoIndices = [0, 0]\n";

  test("place a prototype, with its own transform but not its parent's, and nowhere else", async () => {
    const { items } = await readRenderScene(
      instancer(
        "I",
        "</I/Shelf/P>",
        `${moved(0, 0, 7)} ${TWO}
        point3f[] positions = [(10, 0, 0), (20, 0, 0)]
        quath[] orientations = [(1, 0, 0, 0), (0, 0, 0, 1)]
        float3[] scales = [(1, 1, 1), (2, 2, 2)]
        def Xform "Shelf" { ${moved(0, 99, 0)} def Cube "P" { ${moved(1, 0, 0)} } }`,
      ),
    );
    expect(items).toMatchObject([{ path: "/I", owners: ["/I/Shelf/P", "/I"] }]);
    expect(items[0].places.flat()).toEqual([11, 0, 7, 18, 0, 7]);
  });

  test("nest, and answer for prototypes that are not in the tree", async () => {
    const inner = instancer(
      "J",
      "</I/Hidden/J/P>",
      `${TWO} point3f[] positions = [(0, 1, 0), (0, 2, 0)]\n def Xform "P" { def Cube "C" {} }`,
    );
    const { items } = await readRenderScene(
      instancer(
        "I",
        "</I/Hidden/J>",
        `${TWO} point3f[] positions = [(1, 0, 0), (2, 0, 0)]\n over "Hidden" { ${inner} }`,
      ),
    );
    expect(items[0].path).toBe("/I");
    expect(items[0].places.map(String)).toEqual(["1,1,0", "1,2,0", "2,1,0", "2,2,0"]);
  });

  test("hide instances by id, over time", async () => {
    const { source } = await readRenderScene(`def PointInstancer "I" (inactiveIds = [7]) {
      rel prototypes = </I/P>
      int[] protoIndices = [0, 0, 0]
      int64[] ids = [7, 8, 9]
      int64[] invisibleIds.timeSamples = { 0: [], 5: [9] }
      point3f[] positions = [(1, 0, 0), (2, 0, 0), (3, 0, 0)]
      def Cube "P" {}
    }`);
    expect(placesOf(await source.poseAt(0))[0].map(String)).toEqual(["2,0,0", "3,0,0"]);
    expect(placesOf(await source.poseAt(5))[0].map(String)).toEqual(["2,0,0"]);
  });

  test.each([
    ["</I>", `${TWO} point3f[] positions = [(0, 0, 0), (1, 0, 0)]`, "it is inside its own prototype"],
    ["</Gone>", "", "its prototype /Gone does not exist"],
    [
      "</I/P>",
      `${TWO} point3f[] positions = [(0, 0, 0)]\n def Cube "P" {}`,
      "it has 2 protoIndices but 1 positions",
    ],
  ])("warn when they can't be drawn: %s", async (prototypes, body, problem) => {
    const { messages, pose } = await readRenderScene(instancer("I", prototypes, body));
    expect(messages).toEqual([`The point instancer /I is not drawn in full: ${problem}.`]);
    expect(pose.matrices).toHaveLength(0);
  });
});
