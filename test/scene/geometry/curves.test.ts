import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { rounded } from "../render-scene/read-render-scene.ts";
import { areaOf, areaVector, built, near, problemOf, reachOf, volumeOf } from "./built.ts";

const SQUARE = `point3f[] points = [(0, 0, 0), (0, 6, 0), (6, 6, 0), (6, 0, 0)]
  int[] curveVertexCounts = [4]\n`;
const LINE = `point3f[] points = [(0, 0, 0), (1, 0, 0), (2, 0, 0), (3, 0, 0)]
  int[] curveVertexCounts = [4]\n`;
const THIN = "float[] widths = [0]\n";
const kind = (basis, wrap = "nonperiodic") => `uniform token wrap = "${wrap}"
  uniform token ${basis === "linear" ? "type" : "basis"} = "${basis}"\n`;

test.each([
  ["linear", "nonperiodic", [0, 0], [6, 6], [6, 0]],
  ["linear", "periodic", [0, 0], [6, 0], [0, 0]],
  ["bezier", "nonperiodic", [0, 0], [3, 4.5], [6, 0]],
  ["bezier", "pinned", [0, 0], [3, 4.5], [6, 0]],
  ["bspline", "nonperiodic", [1, 5], [3, 5.75], [5, 5]],
  ["bspline", "periodic", [1, 5], [5, 1], [1, 5]],
  ["bspline", "pinned", [0, 0], [1, 5], [6, 0]],
  ["catmullRom", "nonperiodic", [0, 6], [3, 6.75], [6, 6]],
  ["catmullRom", "periodic", [0, 6], [3, -0.75], [0, 6]],
  ["catmullRom", "pinned", [0, 0], [6, 6], [6, 0]],
])("a %s %s curve runs from %j through %j to %j", async (basis, wrap, start, through, end) => {
  const { vertices } = await built("BasisCurves", SQUARE + THIN + kind(basis, wrap));
  expect([vertices[0].at, vertices.at(-1).at]).toEqual([
    [...start, 0],
    [...end, 0],
  ]);
  expect(near(vertices, [...through, 0])).not.toEqual([]);
});

test("a tube is closed, as wide as its width, and faces outwards", async () => {
  const { vertices, triangles } = await built("BasisCurves", `${LINE} float[] widths = [2]`);
  for (const { at, normal } of vertices) expect(normal).toEqual([0, at[1], at[2]]);
  // A twelve-sided prism of radius 1 has a section of 3.
  expect(volumeOf(triangles)).toBeCloseTo(9, 2);
});

test("a tube keeps its width round a corner", async () => {
  const { vertices } = await built("BasisCurves", `${SQUARE}${kind("linear")} float[] widths = [2]`);
  expect([near(vertices, [-1, 7, 0]).length, near(vertices, [1, 5, 0]).length]).toEqual([1, 1]);
});

test("a loop that leaves its plane closes without a twist", async () => {
  const { vertices } = await built(
    "BasisCurves",
    `${kind("bspline", "periodic")} float[] widths = [1]
    point3f[] points = [(0, 0, 0), (5, 0, 1), (6, 4, 7), (1, 8, -3), (-4, 2, 5)]
    int[] curveVertexCounts = [5]`,
  );
  expect(vec3.distance(vertices[0].at, vertices.at(-12).at)).toBeLessThan(1e-3);
});

test("normals make a ribbon that is seen from both sides", async () => {
  const { vertices, triangles } = await built(
    "BasisCurves",
    `${LINE} float[] widths = [2]
    normal3f[] normals = [(0, 0, 1), (0, 0, 1)] (interpolation = "varying")`,
  );
  expect([reachOf(vertices, 1), reachOf(vertices, 2)]).toEqual([
    [-1, 1],
    [0, 0],
  ]);
  expect(areaOf(triangles)).toBeCloseTo(12);
  for (const each of triangles) expect(vec3.dot(areaVector(each), each[0].normal)).toBeGreaterThan(0);
});

test.each([
  ["bezier", "nonperiodic", "constant", [4], 4],
  ["bezier", "nonperiodic", "uniform", [4], 4],
  ["bezier", "nonperiodic", "varying", [2, 4], 3],
  ["bezier", "nonperiodic", "faceVarying", [2, 4], 3],
  ["bezier", "nonperiodic", "vertex", [0, 8, 0, 0], 3],
  ["bspline", "pinned", "varying", [9, 2, 4, 9], 3],
  ["bspline", "pinned", "varying", [2, 4], 3],
])("halfway along a %s %s curve, %s values %j give %f", async (basis, wrap, interpolation, values, half) => {
  const data = `[${values}] (interpolation = "${interpolation}")`;
  const { vertices } = await built(
    "BasisCurves",
    `${LINE}${kind(basis, wrap)}
    float[] widths = ${data}\n float[] primvars:v = ${data}`,
  );
  const ring = vertices.filter(({ at }) => at[0] === 1.5);
  expect(reachOf(ring, 1)).toEqual([-half / 2, half / 2]);
  expect(ring[0].v).toEqual([half]);
});

test("each curve takes its own values, and primvars:widths wins", async () => {
  const { vertices } = await built(
    "BasisCurves",
    `${LINE.replace("[4]", "[2, 2]")}${kind("linear")}
    float[] widths = [7]\n float[] primvars:widths = [0]
    float[] primvars:v = [5, 8] (interpolation = "uniform")\n int[] primvars:v:indices = [1, 0]`,
  );
  expect([0, 1, 2, 3].map((x) => near(vertices, [x, 0, 0])[0].v[0])).toEqual([8, 8, 5, 5]);
});

const ARC = `point3f[] points = [(1, 0, 0), (1, 1, 0), (0, 1, 0)]\n int[] curveVertexCounts = [3]
  int[] order = [3]\n double[] knots = [0, 0, 0, 1, 1, 1]\n double[] pointWeights = [1, ${Math.SQRT1_2}, 1]\n`;

test("a rational NURBS curve is a circle's arc, as far as its range", async () => {
  const whole = await built("NurbsCurves", ARC + THIN);
  for (const { at } of whole.vertices) expect(vec3.length(at)).toBeCloseTo(1, 3);
  expect(whole.vertices.at(-1).at).toEqual([0, 1, 0]);
  const half = await built("NurbsCurves", `${ARC}${THIN} double2[] ranges = [(0, 0.5)]`);
  expect(half.vertices.at(-1).at).toEqual(rounded([Math.SQRT1_2, Math.SQRT1_2, 0]));
});

test("a NURBS curve with even knots is a B-spline", async () => {
  const nurbs = await built(
    "NurbsCurves",
    `${SQUARE}${THIN} int[] order = [4]\n double[] knots = [0,1,2,3,4,5,6,7]`,
  );
  expect([nurbs.vertices[0].at, nurbs.vertices.at(-1).at]).toEqual([
    [1, 5, 0],
    [5, 5, 0],
  ]);
});

const HERMITE = "point3f[] points = [(0, 0, 0), (2, 0, 0)]\n int[] curveVertexCounts = [2]\n";

test("a Hermite curve follows its tangents", async () => {
  const { vertices } = await built(
    "HermiteCurves",
    `${HERMITE}${THIN} vector3f[] tangents = [(0, 4, 0), (0, -4, 0)]`,
  );
  expect(near(vertices, [1, 1, 0])).not.toEqual([]);
});

test("points that coincide give no NaN", async () => {
  const { geometry } = await built("BasisCurves", LINE.replace(/[123],/g, "0,"));
  expect([...geometry.positions, ...geometry.normals].every(Number.isFinite)).toBe(true);
});

test.each([
  ["BasisCurves", LINE.replace("[4]", "[7]"), "its curveVertexCounts add up to 7, but it has 4 points"],
  ["BasisCurves", LINE.replace("[4]", "[2, 2]"), "a nonperiodic bezier curve can't have 2 vertices"],
  ["BasisCurves", LINE + kind("bezier", "periodic"), "a periodic bezier curve can't have 4 vertices"],
  ["BasisCurves", LINE + kind("power"), '"power" is not a basis'],
  ["BasisCurves", LINE.replace("(2,", "(inf,"), "point 2 is not a finite number"],
  ["BasisCurves", `${LINE} float[] widths = [nan]`, "width 0 is not a finite number"],
  [
    "BasisCurves",
    `${LINE} float[] widths = [1, 2, 3]`,
    "its widths don't fit: vertex interpolation needs 4 values, but it has 3",
  ],
  ["NurbsCurves", ARC.replace("0, 0, 0, 1", "0, 0, 1"), "a curve needs 6 knots, but has 5"],
  ["NurbsCurves", ARC.replace("0, 0, 0, 1", "0, 2, 0, 1"), "a curve's knots don't rise"],
  ["HermiteCurves", HERMITE, "it has 2 points, but 0 tangents"],
])("bad %s are named (%#)", async (type, body, problem) => {
  expect(await problemOf(type, body)).toBe(problem);
});
