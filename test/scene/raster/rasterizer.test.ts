import { expect, test } from "vitest";
import { runToEnd, spatialIndexOf } from "../../../src/scene/index.ts";
import {
  coloursOf,
  NO_ID,
  normalsOf,
  orthographicViewOf,
  perspectiveView,
  Rasterizer,
  type RasterOptions,
  rayThrough,
  type View,
} from "../../../src/scene/raster/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

const AHEAD = { forward: [0, 0, -1], up: [0, 1, 0] } as const;
const FRONT = perspectiveView({ ...AHEAD, position: [0, 0, 10], fovDegrees: 40, aspect: 1 }, 0.01);
const SIDE = 21;
const MIDDLE = (SIDE * SIDE - 1) / 2;

const at = (x: number, y: number, z: number, scale = "1, 1, 1") => `
  double3 xformOp:translate = (${x}, ${y}, ${z})
  double3 xformOp:scale = (${scale})
  uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:scale"]`;
const quad = (name: string, indices: string, more = "") => `def Mesh "${name}" {
  point3f[] points = [(-2, -2, 3), (2, -2, 3), (2, 2, 3), (-2, 2, 3)]
  int[] faceVertexCounts = [4]
  int[] faceVertexIndices = [${indices}]
  ${more}
}`;
const BALL = 'def Sphere "Ball" {}';

async function draw(text: string, view: View = FRONT, options: Partial<RasterOptions> = {}, path = "/") {
  const stage = await stageOf(text);
  const spatialIndex = spatialIndexOf(stage)(0);
  const size = { width: SIDE, height: SIDE, ...options };
  const raster = runToEnd(
    new Rasterizer(spatialIndex, 0).draw(stage.primAt(path) ?? stage.pseudoRoot, view, size),
  );
  const nameAt = (pixel: number, ids = raster.ids) => raster.instances[ids[pixel] ?? NO_ID]?.prim.name;
  return { raster, nameAt, spatialIndex };
}

test.each([
  ["a front face", "0, 1, 2, 3", "", "Wall"],
  ["a back face", "3, 2, 1, 0", "", "Ball"],
  ["a double-sided back face", "3, 2, 1, 0", "uniform bool doubleSided = true", "Wall"],
  ["a left-handed front face", "3, 2, 1, 0", 'uniform token orientation = "leftHanded"', "Wall"],
  ["a left-handed back face", "0, 1, 2, 3", 'uniform token orientation = "leftHanded"', "Ball"],
  ["a mirrored front face", "0, 1, 2, 3", at(0, 0, 0, "-1, 1, 1"), "Wall"],
  ["a mirrored back face", "3, 2, 1, 0", at(0, 0, 0, "-1, 1, 1"), "Ball"],
])("%s is drawn or culled as in the viewport", async (_, indices, more, seen) => {
  const { nameAt } = await draw(`${BALL}\n${quad("Wall", indices, more)}`);
  expect(nameAt(MIDDLE)).toBe(seen);
});

test("glass is seen, and seen through, unless the raster is of solids", async () => {
  const text = `${BALL}\n${quad("Pane", "0, 1, 2, 3", "float[] primvars:displayOpacity = [0.2]")}`;
  const { raster, nameAt } = await draw(text);
  expect([nameAt(MIDDLE), nameAt(MIDDLE, raster.glass.ids)]).toEqual(["Ball", "Pane"]);
  expect((await draw(text, FRONT, { isSolid: true })).nameAt(MIDDLE)).toBe("Pane");
});

test("a subtree is drawn alone", async () => {
  const { nameAt } = await draw(`${BALL}\n${quad("Wall", "0, 1, 2, 3")}`, FRONT, {}, "/Ball");
  expect(nameAt(MIDDLE)).toBe("Ball");
});

test.each([
  ["perspective", FRONT],
  ["orthographic", orthographicViewOf([-4, -4, -4, 4, 4, 4], { forward: [-1, -0.7, -2], up: [0, 1, 0] })],
])("%s ids and depths are those of rays, on a floor that runs behind the eye too", async (_, view) => {
  const { raster, nameAt, spatialIndex } = await draw(
    `def Cube "Floor" {${at(0, -2, 0, "50, 0.1, 50")}\n}\ndef Cube "Box" {${at(1.3, 0.4, -1)}\n}\n${BALL}`,
    view,
    { isSolid: true },
  );
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    const ray = rayThrough(view, ((pixel % SIDE) + 0.5) / SIDE, (Math.floor(pixel / SIDE) + 0.5) / SIDE);
    const hit = spatialIndex.cast(ray, Infinity);
    expect(nameAt(pixel)).toBe(hit?.instance.prim.name);
    expect(raster.depths[pixel]).toBeCloseTo(hit?.distance ?? Infinity, 4);
  }
});

test("beyond the budget, the smaller instances are boxes, and the raster says so", async () => {
  const text = `${BALL}\ndef Sphere "Small" {${at(2.5, 0, 0, "0.5, 0.5, 0.5")}\n}`;
  const { raster } = await draw(text, FRONT, { maxTriangles: 1 });
  expect(raster.meshes.map(Boolean)).toEqual([true, false]);
  expect(raster.ids).toContain(1);
  expect([raster.isExact, (await draw(text)).raster.isExact]).toEqual([false, true]);
});

test("normals face the viewer, and colours follow the vertices", async () => {
  const colours = `color3f[] primvars:displayColor = [(1, 0, 0), (0, 0, 1), (0, 0, 1), (1, 0, 0)] (interpolation = "vertex")`;
  const wall = quad("Wall", "3, 2, 1, 0", `uniform bool doubleSided = true\n${colours}`);
  const { raster } = await draw(wall, FRONT, { isDetailed: true });
  const middleOf = (values: Float32Array) => [...values.subarray(MIDDLE * 3, MIDDLE * 3 + 3)];
  const near = (...values: number[]) => values.map((value) => expect.closeTo(value));
  expect(middleOf(runToEnd(normalsOf(raster)))).toEqual(near(0, 0, 1));
  expect(middleOf(await coloursOf(raster, async () => undefined))).toEqual(near(0.5, 0, 0.5));
});
