import { expect, test } from "vitest";
import { material, moved, TRIANGLE } from "../../scene/render-scene/read-render-scene.ts";
import { cornersOf, load } from "../load.ts";

const instancer = (body) => `def PointInstancer "I" {
  rel prototypes = [</I/Small>, </I/Pair>]
  def Cube "Small" { double size = 1 }
  def Xform "Pair" {
    def Cube "Low" {}
    def Cube "High" {${moved(0, 3, 0)}}
  }
  ${body}
}`;
const ROW = "point3f[] positions = [(0, 0, 0), (10, 0, 0), (20, 0, 0), (30, 0, 0)]";

test("a point instance is picked by its index, whatever is hidden or mirrored before it", async () => {
  const { pick } = await load(
    instancer(`${ROW}
      int[] protoIndices = [1, 1, 0, 1]
      float3[] scales = [(1, 1, 1), (-1, 1, 1), (1, 1, 1), (1, 1, 1)]
      int64[] invisibleIds = [0]`),
  );
  expect([pick(0), pick(10, 3), pick(20), pick(30, 3)]).toEqual([
    null,
    ...[1, 2, 3].map((instance) => ({ path: "/I", instance })),
  ]);
});

test("one instance is highlighted and framed whole, and followed from one prototype to another", async () => {
  const { renderScene, hull, seek } = await load(
    instancer(`${ROW}\n int[] protoIndices.timeSamples = { 0: [1, 1, 0, 0], 1: [1, 0, 0, 0] }`),
  );
  renderScene.select("/I", 1);
  const pair = [
    [9, -1, -1],
    [11, 4, 1],
  ];
  expect([cornersOf(renderScene.selectionBounds()), hull("/I", 1)]).toEqual([pair, pair]);
  seek(1);
  const small = [
    [9.5, -0.5, -0.5],
    [10.5, 0.5, 0.5],
  ];
  expect([cornersOf(renderScene.selectionBounds()), hull("/I", 1)]).toEqual([small, small]);
  expect(renderScene.hullOf("/I", 4)).toEqual([]);
});

test("an instancer inside a prototype answers with the outer instance", async () => {
  const { pick, hull } =
    await load(`over "Kit" {${instancer(`${ROW}\n int[] protoIndices = [0, 0, 0, 0]`).replaceAll("</I", "</Kit/I")}}
    def PointInstancer "Outer" {
      rel prototypes = </Kit/I>
      int[] protoIndices = [0, 0]
      point3f[] positions = [(0, 0, 0), (0, 10, 0)]
    }`);
  expect(pick(20, 10)).toEqual({ path: "/Outer", instance: 1 });
  expect(hull("/Outer", 1)).toEqual([
    [-0.5, 9.5, -0.5],
    [30.5, 10.5, 0.5],
  ]);
});

test("an instancer's display colours go to instances that have none of their own", async () => {
  const { meshes, seek } = await load(
    instancer(`${ROW}
      int[] protoIndices = [1, 0, 1, 0]
      color3f[] primvars:displayColor = [(1, 0, 0), (0, 1, 0)] (interpolation = "vertex")
      int[] primvars:displayColor:indices.timeSamples = { 0: [0, 0, 0, 1], 1: [0, 1, 0, 0] }`).replace(
      '"Pair" {',
      '"Pair" {\n color3f[] primvars:displayColor = [(0, 0, 1)]',
    ),
  );
  const colours = () => meshes.map(({ instanceColor }) => [...instanceColor.array.slice(0, 6)]);
  expect(colours()).toEqual([
    [1, 0, 0, 0, 1, 0],
    [0, 0, 1, 0, 0, 1],
  ]);
  expect(meshes[0].material.color.toArray()).toEqual([1, 1, 1]);
  seek(1);
  expect(colours()[0]).toEqual([0, 1, 0, 1, 0, 0]);
});

test("draw calls grow with prototypes, not with instances", async () => {
  const each = Array.from({ length: 5000 }, (_, i) => i);
  const { meshes, pick } = await load(
    instancer(`int[] protoIndices = [${each.map((i) => i % 2)}]
      point3f[] positions = [${each.map((i) => `(${i * 3}, 0, 0)`)}]`),
  );
  expect(meshes.map(({ count }) => count)).toEqual([2500, 5000]);
  expect(pick(4321 * 3)).toEqual({ path: "/I", instance: 4321 });
});

test("only a double-sided mesh has a back, mirrored or not", async () => {
  const mesh = (name, y, scale, isDoubleSided) => `def Mesh "${name}" {${TRIANGLE}
    uniform token subdivisionScheme = "none"
    uniform bool doubleSided = ${isDoubleSided}
    double3 xformOp:translate = (0, ${y}, 0)
    float3 xformOp:scale = (1, 1, ${scale})
    uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:scale"]
  }\n`;
  const { pick } = await load(
    mesh("A", 0, 1, 0) + mesh("B", 2, 1, 1) + mesh("C", 4, -1, 0) + mesh("D", 6, -1, 1),
  );
  const seenFrom = (z) => [0, 2, 4, 6].flatMap((y) => pick(0.2, y + 0.2, z)?.path ?? []);
  expect([seenFrom(50), seenFrom(-50)]).toEqual([
    ["/A", "/B", "/D"],
    ["/B", "/C", "/D"],
  ]);
});

test("purposes choose what is drawn, and in which material", async () => {
  const text = `${material("float inputs:roughness = 0.25", "", "Quick")}${material("float inputs:roughness = 0.75", "", "Fine")}
    def Cube "Plain" {
      rel material:binding:preview = </Quick>
      rel material:binding:full = </Fine>
    }
    def Cube "Render" {${moved(5, 0, 0)} uniform token purpose = "render" }
    def Cube "Proxy" {${moved(10, 0, 0)} uniform token purpose = "proxy" }`;
  const shown = async (purposes) => {
    const { pickAt, meshes } = await load(text, {}, { purposes });
    return [pickAt(5), pickAt(10), meshes[0].material.roughness];
  };
  expect(await shown(undefined)).toEqual(["/Render", null, 0.25]);
  expect(await shown({ included: ["default", "proxy"], materialBinding: ["full", ""] })).toEqual([
    null,
    "/Proxy",
    0.75,
  ]);
});
