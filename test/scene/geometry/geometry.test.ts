import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import {
  chunks,
  readRenderScene,
  rounded,
  TRIANGLE,
  TWO_SQUARES,
} from "../render-scene/read-render-scene.ts";

const SQUARES = `${TWO_SQUARES} uniform token subdivisionScheme = "none"
  normal3f[] primvars:normals = [(0, 0, 1)]\n`;

const meshOf = async (body) => (await readRenderScene(`def Mesh "A" {\n${body}\n}`)).geometries[0];

/** Each triangle's normal by the right-hand rule, as long as its area, and its first vertex's own normal. */
function trianglesOf({ positions, normals, parts }) {
  const [points, shading] = [chunks(positions, 3), chunks(normals, 3)];
  return chunks(parts.at(-1), 3).map(([a, b, c]) => {
    const edge = (to) => vec3.subtract([], points[to], points[a]);
    return { area: vec3.scale([], vec3.cross([], edge(b), edge(c)), 0.5), normal: shading[a], at: points[a] };
  });
}

test.each([
  ["rightHanded", [0, 1, 2, 3, 4, 5], 1],
  ["rightHanded", [5, 4, 3, 2, 1, 0], -1],
  ["leftHanded", [0, 1, 2, 3, 4, 5], -1],
])("a concave %s face %j is covered once, facing %i", async (orientation, indices, facing) => {
  const triangles = trianglesOf(
    await meshOf(`
      uniform token orientation = "${orientation}"
      point3f[] points = [(2, 0, 0), (2, 1, 0), (1, 1, 0), (1, 2, 0), (0, 2, 0), (0, 0, 0)]
      int[] faceVertexCounts = [6]
      int[] faceVertexIndices = [${indices}]`),
  );
  expect(triangles.reduce((sum, { area }) => sum + Math.abs(area[2]), 0)).toBe(3);
  for (const { area, normal } of triangles) {
    expect(area[2] * facing).toBeGreaterThanOrEqual(0);
    expect(normal).toEqual([0, 0, facing]);
  }
});

test.each([
  ["uniform", "[1, 2]", "", [1, 1, 1, 1, 2, 2, 2, 2]],
  ["vertex", "[1, 2, 3, 4, 5, 6]", "", [1, 2, 3, 4, 5, 6]],
  ["varying", "[1, 2]", "[0, 0, 0, 1, 1, 1]", [1, 1, 1, 2, 2, 2]],
  ["faceVarying", "[1, 2, 3]", "[0, 1, 2, 0, 2, 2, 1, 1]", [1, 2, 3, 1, 3, 3, 2, 2]],
])("a %s primvar reaches each vertex", async (interpolation, values, indices, expected) => {
  const { primvars, positions } = await meshOf(`${SQUARES}
    float[] primvars:displayOpacity = ${values} (interpolation = "${interpolation}")
    ${indices && `int[] primvars:displayOpacity:indices = ${indices}`}`);
  expect([...primvars.get("displayOpacity").values]).toEqual(expected);
  expect(positions).toHaveLength(expected.length * 3);
});

test("normals are the primvar's, else the attribute's, else smooth only on a subdivision surface", async () => {
  const normals = async (body) => chunks((await meshOf(body)).normals, 3);
  const attribute = `${TRIANGLE} normal3f[] normals = [(1, 0, 0), (1, 0, 0), (1, 0, 0)]\n`;
  expect((await normals(attribute))[0]).toEqual([1, 0, 0]);
  expect((await normals(`${attribute} normal3f[] primvars:normals = [(0, 1, 0)]`))[0]).toEqual([0, 1, 0]);

  const fold = `point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)]
    int[] faceVertexCounts = [3, 3]
    int[] faceVertexIndices = [0, 1, 2, 0, 3, 1]\n`;
  expect(await normals(fold)).toContainEqual(rounded([0, Math.SQRT1_2, Math.SQRT1_2]));
  expect((await normals(`${fold} uniform token subdivisionScheme = "none"`))[0]).toEqual([0, 0, 1]);
});

test("holes are left open", async () => {
  expect([...(await meshOf(`${SQUARES} int[] holeIndices = [0]`)).parts[0]]).toEqual([1, 2, 5, 1, 5, 4]);
});

test.each([
  ["[0, 1, 2]", "[0, 1, 7]", "a face uses point 7, but it has 3 points"],
  ["[3]", "[4]", "its faceVertexCounts add up to 4, but it has 3 faceVertexIndices"],
  ["(1, 0, 0)", "(nan, 0, 0)", "point 1 is not a finite number"],
])("a mesh with %s changed to %s is named, and the rest draws", async (good, bad, problem) => {
  const { items, messages } = await readRenderScene(
    `def Mesh "Bad" {${TRIANGLE.replace(good, bad)}}\ndef Cube "Good" {}`,
  );
  expect(messages).toEqual([`/Bad is not drawn: ${problem}.`]);
  expect(items.map(({ path }) => path)).toEqual(["/Good"]);
});

test("a primvar that is too short is dropped, and its mesh draws", async () => {
  const { items, messages } = await readRenderScene(`def Mesh "A" {${TRIANGLE}
    color3f[] primvars:displayColor = [(1, 0, 0), (0, 1, 0)] (interpolation = "vertex")\n}`);
  expect(messages).toEqual([
    "/A is drawn without its displayColor: vertex interpolation needs 3 values, but it has 2.",
  ]);
  expect(items[0].geometry.primvars.size).toBe(0);
});

test.each([
  ["Cube", "double size = 3", [1.5, 1.5, 1.5]],
  ["Sphere", "", [1, 1, 1]],
  ["Cylinder", 'double height = 6\n uniform token axis = "X"', [3, 1, 1]],
  ["Cone", 'double height = 6\n uniform token axis = "Y"', [1, 3, 1]],
  ["Capsule", "", [0.5, 0.5, 1]],
  ["Cylinder_1", "double radiusTop = 4", [4, 4, 1]],
  ["Capsule_1", "double radiusTop = 1\n double height = 4", [1, 1, 3]],
  ["Plane", "double width = 4", [2, 1, 0]],
  ["Plane", 'double width = 4\n uniform token axis = "X"', [0, 1, 2]],
  ["Plane", 'double width = 4\n uniform token axis = "Y"', [2, 0, 1]],
])("a %s with %j has its extent, and faces outwards", async (type, body, reach) => {
  const [geometry] = (await readRenderScene(`def ${type} "A" {\n${body}\n}`)).geometries;
  const points = chunks(geometry.positions, 3);
  for (const axis of [0, 1, 2]) expect(Math.max(...points.map((p) => p[axis]))).toBeCloseTo(reach[axis], 1);
  const inward = trianglesOf(geometry).filter(
    ({ area, normal, at }) => vec3.dot(area, normal) < -1e-6 || vec3.dot(at, normal) < -1e-6,
  );
  expect(inward).toEqual([]);
});
