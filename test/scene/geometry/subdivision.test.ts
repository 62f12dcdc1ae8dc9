import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildGeometry } from "../../../src/scene/geometry/build-geometry.ts";
import { readGprim } from "../../../src/scene/geometry/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { rounded } from "../render-scene/read-render-scene.ts";
import { areaOf, built, CUBE, geometryOf, grid, near, primOf, reachOf, volumeOf } from "./built.ts";

const SMOOTH = '\nuniform token subdivisionScheme = "catmullClark"\n';
const mesh = (body, subsets = []) =>
  built("Mesh", /subdivisionScheme/.test(body) ? body : body + SMOOTH, subsets);
const BUMP = grid(4, (x, y) => (x === 2 && y === 2 ? 1 : 0));
const topLoop = (sharpnesses) => `${CUBE}
  int[] creaseIndices = [4, 5, 7, 6, 4]
  int[] creaseLengths = [5]
  float[] creaseSharpnesses = [${sharpnesses}]`;

describe("Catmull-Clark", () => {
  test("a cube's corners and face centres land on their limit points", async () => {
    const { vertices, triangles } = await mesh(CUBE);
    expect(near(vertices, [0.5, 0.5, 0.5])).toMatchObject([{ normal: [0.5774, 0.5774, 0.5774] }]);
    expect(near(vertices, [0, 0, 68 / 81])).toMatchObject([{ normal: [0, 0, 1] }]);
    expect(volumeOf(triangles)).toBeCloseTo(2.62, 1);
  });

  test("a left-handed one faces the other way", async () => {
    const { vertices, triangles } = await mesh(`${CUBE} uniform token orientation = "leftHanded"`);
    expect(near(vertices, [0, 0, 68 / 81])[0].normal).toEqual([0, 0, -1]);
    expect(volumeOf(triangles)).toBeLessThan(0);
  });

  test("a regular grid is a bicubic B-spline", async () => {
    const { vertices } = await mesh(BUMP);
    expect(near(vertices, [2, 2, 4 / 9])).toHaveLength(1);
    expect(near(vertices, [2.5, 2, (23 / 48) * (2 / 3)])).toHaveLength(1);
  });

  test("an infinite crease is a B-spline curve, with a normal for each side", async () => {
    for (const sharpnesses of [[10], [10, 10, 10, 10]]) {
      const sides = near((await mesh(topLoop(sharpnesses))).vertices, [2 / 3, 2 / 3, 1]);
      expect(sides.map(({ normal }) => Math.round(Math.abs(normal[2]))).sort()).toEqual([0, 1]);
    }
  });

  test("a semi-sharp crease lies between smooth and sharp", async () => {
    const volumes = [];
    for (const each of [0, 0.25, 0.5, 1, 2, 10])
      volumes.push(volumeOf((await mesh(topLoop([each]))).triangles));
    expect(volumes).toEqual([...new Set(volumes)].sort((a, b) => a - b));
  });

  test.each([
    [10, 1],
    // One level holds the peak at 1, with its edge neighbours at 3/8 and its diagonal ones at 1/4.
    [1, (16 + 16 * 0.375 + 4 * 0.25) / 36],
    [0.5, (16 * ((1 + 9 / 16) / 2) + 16 * 0.375 + 4 * 0.25) / 36],
  ])("a corner of sharpness %f reaches %f", async (sharpness, height) => {
    const corner = `int[] cornerIndices = [12]\n float[] cornerSharpnesses = [${sharpness}]`;
    expect(reachOf((await mesh(BUMP + corner)).vertices, 2)[1]).toBeCloseTo(height, 3);
  });

  test("interpolateBoundary keeps the corners, rounds them, or leaves the outer faces out", async () => {
    const bounded = (rule) => mesh(`${grid(3)} token interpolateBoundary = "${rule}"`);
    expect(areaOf((await bounded("edgeAndCorner")).triangles)).toBeCloseTo(9);
    expect(near((await bounded("edgeOnly")).vertices, [1 / 6, 1 / 6, 0])).toHaveLength(1);
    expect(reachOf((await bounded("none")).triangles.flat(), 0)).toEqual([1, 2]);
  });

  test("a hole shapes the surface but is not drawn, and subsets keep their faces", async () => {
    const { parts } = await mesh(`${grid(3)} int[] holeIndices = [4]`, [
      [0, 1],
      [1, 99, -1],
    ]);
    expect(rounded(parts.map(areaOf))).toEqual([1, 1, 6]);
    expect(reachOf(parts[1].flat(), 0)).toEqual([1, 2]);
  });
});

test.each([
  ["catmullClark", 2 / 9],
  ["smooth", 13 / 75],
])("the triangle rule %s takes a tetrahedron's tips to %f", async (rule, tip) => {
  const { vertices } = await mesh(`token triangleSubdivisionRule = "${rule}"
    point3f[] points = [(1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)]
    int[] faceVertexCounts = [3, 3, 3, 3]
    int[] faceVertexIndices = [0,1,2, 0,3,1, 0,2,3, 1,3,2]`);
  expect(near(vertices, [tip, tip, tip])).toHaveLength(1);
});

test("Loop's scheme takes an octahedron's tips to their limit points", async () => {
  const { vertices } = await mesh(`uniform token subdivisionScheme = "loop"
    point3f[] points = [(1,0,0), (0,1,0), (-1,0,0), (0,-1,0), (0,0,1), (0,0,-1)]
    int[] faceVertexCounts = [3, 3, 3, 3, 3, 3, 3, 3]
    int[] faceVertexIndices = [0,1,4, 1,2,4, 2,3,4, 3,0,4, 1,0,5, 2,1,5, 3,2,5, 0,3,5]`);
  expect(near(vertices, [0, 0, 24 / 55])).toMatchObject([{ normal: [0, 0, 1] }]);
});

test("a bilinear surface keeps its edges, and curves a face that is not flat", async () => {
  const scheme = 'uniform token subdivisionScheme = "bilinear"';
  const cube = await mesh(CUBE + scheme);
  expect(volumeOf(cube.triangles)).toBeCloseTo(8);
  expect(near(cube.vertices, [1, 1, 1])).toHaveLength(3);
  const saddle = await mesh(grid(1, (x, y) => x * y) + scheme);
  expect(near(saddle.vertices, [0.5, 0.5, 0.25])).toHaveLength(1);
});

test("authored normals mean polygons, unless a scheme is authored too", async () => {
  const lit = `${CUBE} normal3f[] primvars:normals = [(0, 1, 0)]\n`;
  expect(volumeOf((await built("Mesh", lit)).triangles)).toBeCloseTo(8);
  const { vertices } = await mesh(`${lit} uniform token subdivisionScheme = "catmullClark"`);
  expect(near(vertices, [0, 0, 68 / 81])[0].normal).toEqual([0, 0, 1]);
});

test("a few faces are polygons too, as usdview shows them, unless a scheme is authored", async () => {
  expect(volumeOf((await built("Mesh", CUBE)).triangles)).toBeCloseTo(8);
  expect((await built("Mesh", grid(5))).triangles).toHaveLength(25 * 512);
  expect((await mesh(`${grid(1)} uniform token subdivisionScheme = "catmullClark"`)).triangles).toHaveLength(
    512,
  );
});

describe("primvars", () => {
  const peak = Array.from({ length: 25 }, (_, i) => (i === 12 ? 1 : 0));
  const corners = /faceVertexIndices = (\[.*\])/.exec(grid(4))[1];
  const valuesAt = async (at, body) => near((await mesh(body)).vertices, at).map(({ v }) => v[0]);

  test.each([
    ["vertex", "", 0.4444],
    ["varying", "", 1],
    ["faceVarying", `int[] primvars:v:indices = ${corners}`, 0.4444],
    [
      "faceVarying",
      `int[] primvars:v:indices = ${corners}\n token faceVaryingLinearInterpolation = "all"`,
      1,
    ],
  ])("%s ones are smooth or linear (%#)", async (interpolation, more, value) => {
    const body = `${grid(4)} float[] primvars:v = [${peak}] (interpolation = "${interpolation}")\n${more}`;
    expect(await valuesAt([2, 2, 0], body)).toEqual([value]);
  });

  test.each([
    ["uniform", [1, 2, 3, 4]],
    ["faceVarying", [1, 2, 3, 4].flatMap((v) => [v, v, v, v])],
  ])("%s ones stay apart where faces meet", async (interpolation, values) => {
    const body = `${grid(2)} float[] primvars:v = [${values}] (interpolation = "${interpolation}")`;
    expect((await valuesAt([1, 1, 0], body)).sort()).toEqual([1, 2, 3, 4]);
  });

  test.each([
    ["none", 0.6667, 0.6667],
    ["cornersOnly", 1, 0.6667],
    ["cornersPlus1", 1, 0.6667],
    ["boundaries", 1, 1],
  ])("the rule %s gives %f at a corner and %f along an edge", async (rule, atCorner, atEdge) => {
    const body = `${grid(4)} token interpolateBoundary = "edgeOnly"
      token faceVaryingLinearInterpolation = "${rule}"
      float[] primvars:v = [${peak.map((_, i) => (i === 0 || i === 22 ? 1 : 0))}] (interpolation = "faceVarying")
      int[] primvars:v:indices = ${corners}`;
    expect(await valuesAt([1 / 6, 1 / 6, 0], body)).toEqual([atCorner]);
    expect(await valuesAt([2, 4, 0], body)).toEqual([atEdge]);
  });

  test.each([
    ["cornersOnly", "junction", 0.6667],
    ["cornersPlus1", "junction", 1],
    ["cornersPlus1", "concave corner", 0.6667],
    ["cornersPlus2", "concave corner", 1],
  ])("the rule %s gives a %s %f", async (rule, kind, value) => {
    const body = `${grid(2)} token faceVaryingLinearInterpolation = "${rule}"
      float[] primvars:v = [0, 1, 0, 0] (interpolation = "faceVarying")
      int[] primvars:v:indices = [0,0,1,0, 0,0,0,1, ${kind === "junction" ? "2,2,2,2" : "0,1,0,0"}, 3,3,3,3]`;
    expect(Math.max(...(await valuesAt([1, 1, 0], body)))).toBe(value);
  });
});

test("the level falls with the size of the mesh and of the stage", async () => {
  expect((await mesh(CUBE)).triangles).toHaveLength(6 * 256 * 2);
  expect((await mesh(grid(40))).triangles).toHaveLength(1600 * 4 * 2);
  expect((await mesh(grid(80))).vertices).toHaveLength(81 * 81);
  const others = Array.from({ length: 1000 }, (_, i) => `def Mesh "B${i}" {}`).join("\n");
  const crowded = await stageOf(`def Mesh "A" {${CUBE}${SMOOTH}}\n${others}`);
  expect(geometryOf(crowded.primAt("/A")).triangles).toHaveLength(6 * 64 * 2);
});

test("a dense mesh keeps its creases in its normals", async () => {
  const ridge = Array.from({ length: 81 }, (_, y) => y * 81 + 40);
  const { vertices } = await mesh(`${grid(80, (x) => -Math.abs(x - 40))}
    int[] creaseIndices = [${ridge}]\n int[] creaseLengths = [81]\n float[] creaseSharpnesses = [10]`);
  expect(near(vertices, [40, 7, 0]).map(({ normal }) => normal[0])).toEqual(
    rounded([-Math.SQRT1_2, Math.SQRT1_2]),
  );
});

test("moved points reuse the topology, and give results of their own", async () => {
  const polygons = readGprim(await primOf("Mesh", topLoop([3])), 0).build();
  const [first, ...later] = [1, 2, 4].map((scale) =>
    buildGeometry({ ...polygons, points: polygons.points.map((each) => each * scale) }, new Map(), []),
  );
  for (const [i, { positions, parts }] of later.entries()) {
    expect(positions).toEqual(first.positions.map((each) => each * 2 ** (i + 1)));
    expect(parts).toEqual(first.parts);
  }
  expect(later[0].parts[0].buffer).not.toBe(later[1].parts[0].buffer);
});

test("any topology, however tangled, stays finite and inside its points' box", async () => {
  const point = fc.integer({ min: 0, max: 7 });
  const faces = fc.array(fc.array(point, { maxLength: 5 }), { minLength: 1, maxLength: 6 });
  const triangles = fc.array(fc.tuple(point, point, point), { minLength: 1, maxLength: 6 });
  const creases = fc.array(fc.integer({ min: -1, max: 9 }), { maxLength: 5 });
  const schemes = fc.constantFrom("catmullClark", "loop", "bilinear");
  await fc.assert(
    fc.asyncProperty(fc.oneof(faces, triangles), creases, schemes, async (all, crease, scheme) => {
      const { vertices } = await mesh(`${CUBE.split("\n")[1]}
        uniform token subdivisionScheme = "${scheme}"
        int[] faceVertexCounts = [${all.map(({ length }) => length)}]
        int[] faceVertexIndices = [${all.flat()}]
        int[] creaseIndices = [${crease}]\n int[] creaseLengths = [2, 4]\n float[] creaseSharpnesses = [1.5, nan]
        float[] primvars:v = [${[...all.flat(), 0].map(() => 1)}] (interpolation = "faceVarying")`);
      const isSound = ({ at, normal, v }) => v[0] === 1 && [...at, ...normal].every((x) => Math.abs(x) <= 1);
      expect(vertices.filter((vertex) => !isSound(vertex))).toEqual([]);
    }),
    { seed: 4, numRuns: 60 },
  );
});
