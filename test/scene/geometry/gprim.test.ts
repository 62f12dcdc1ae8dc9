import { expect, test } from "vitest";
import { readGprim } from "../../../src/scene/geometry/index.ts";
import { findPrimvar } from "../../../src/scene/geometry/mesh-data/primvars.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { areaOf, built, CUBE, geometryOf, grid, primOf, problemOf, reachOf, volumeOf } from "./built.ts";

const PLAIN = 'uniform token subdivisionScheme = "none"\n';

test("points are spheres with their own widths and primvars", async () => {
  const { vertices, triangles } = await built(
    "Points",
    `point3f[] points = [(0, 0, 0), (10, 0, 0)]
    float[] widths = [2, 4]\n float[] primvars:v = [5, 6] (interpolation = "varying")`,
  );
  expect(
    [5, 6].map((v) =>
      reachOf(
        vertices.filter((each) => each.v[0] === v),
        0,
      ),
    ),
  ).toEqual([
    [-1, 1],
    [8, 12],
  ]);
  expect(volumeOf(triangles) / ((4 / 3) * Math.PI * 9)).toBeCloseTo(0.97, 1);
});

test.each([
  [2, 528],
  [2000, 120],
  [70_000, 4],
])("each of %i points has %i triangles, facing outwards", async (count, each) => {
  const polygons = readGprim(await primOf("Points", "float[] widths = [2]"), 0).build();
  const { triangles, positions } = polygons.deferredMesh.build(
    { points: new Float32Array(count * 3) },
    new Map(),
  );
  expect(triangles.length).toBe(count * each * 3);
  const corner = (i) => ({ at: positions.slice(triangles[i] * 3, triangles[i] * 3 + 3) });
  const first = Array.from({ length: each }, (_, i) => [0, 1, 2].map((k) => corner(i * 3 + k)));
  expect(volumeOf(first)).toBeGreaterThan(2.6);
});

test("a TetMesh shows only its outer faces", async () => {
  const { triangles } = await built(
    "TetMesh",
    `point3f[] points = [(0,0,0), (1,0,0), (0,1,0), (0,0,1), (0,0,-1)]
    int4[] tetVertexIndices = [(0, 1, 2, 3), (0, 2, 1, 4)]`,
  );
  expect(triangles).toHaveLength(6);
  expect(volumeOf(triangles)).toBeCloseTo(1 / 3);
});

test.each([
  ["Sphere", "double radius = nan"],
  ["Cube", "double size = 1e300"],
  ["Points", "point3f[] points = [(0, -inf, 0)]"],
])("a %s with %s is refused", async (type, body) => {
  expect(await problemOf(type, body)).toBe("point 0 is not a finite number");
});

test("a face has as many triangles when its points coincide", async () => {
  const face = (points) =>
    built(
      "Mesh",
      `${PLAIN} point3f[] points = [${points}]
    int[] faceVertexCounts = [6]\n int[] faceVertexIndices = [0, 1, 2, 3, 4, 5]`,
    );
  const { triangles } = await face("(0,0,0), (2,1,0), (2,1,0), (4,0,0), (2,3,0), (2,3,0)");
  expect(triangles).toHaveLength(4);
  expect(areaOf(triangles)).toBeCloseTo(4);
});

test("a concave face that is not flat is covered once", async () => {
  const { triangles } = await built(
    "Mesh",
    `${PLAIN} point3f[] points = [(0,0,0), (2,1,0.01), (4,0,0), (2,3,0)]
    int[] faceVertexCounts = [4]\n int[] faceVertexIndices = [0, 1, 2, 3]`,
  );
  expect(areaOf(triangles)).toBeCloseTo(4);
});

test("authored normals that point nowhere are replaced", async () => {
  const { vertices } = await built(
    "Mesh",
    `${grid(1)} normal3f[] normals = [(0,0,0), (nan,nan,nan), (inf,0,0), (1,0,0)]`,
  );
  expect(vertices.map(({ normal }) => normal.join())).toEqual(["0,0,1", "0,0,1", "0,0,1", "1,0,0"]);
});

test.each([
  ["float[]", "[1, 2, 3, 4]", [3, 4]],
  ["float2[]", "[(1, 2), (3, 4), (5, 6), (7, 8)]", [5, 6]],
])("indices of a %s primvar with an elementSize count whole elements", async (type, values, first) => {
  const { vertices } = await built(
    "Mesh",
    `${PLAIN}${grid(1)} int[] primvars:v:indices = [1, 0, 0, 0]
    ${type} primvars:v = ${values} (\ninterpolation = "vertex"\n elementSize = 2\n)`,
  );
  expect(vertices.slice(0, 2).map(({ v }) => v)).toEqual([first, [1, 2]]);
});

test("a constant primvar is inherited past a block, but not past a varying one", async () => {
  const stage = await stageOf(`def Xform "A" {\n float primvars:v = 3
    def Xform "Blocked" {\n float primvars:v = None\n def Mesh "M" {}\n }
    def Xform "Varying" {\n float[] primvars:v = [1] (interpolation = "vertex")\n def Mesh "M" {}\n }\n}`);
  expect(findPrimvar(stage.primAt("/A/Blocked/M"), "v", 0).values).toEqual([3]);
  expect(findPrimvar(stage.primAt("/A/Varying/M"), "v", 0)).toBeUndefined();
});

const changing = (declaration, from, to) => `${declaration}.timeSamples = { 0: ${from}, 10: ${to} }\n`;
const PER_FACE = 'float[] primvars:v = [1, 2] (interpolation = "uniform")\n';

test.each([
  [true, "Mesh", changing("point3f[] points", "[(0, 0, 0)]", "[(1, 0, 0)]")],
  [true, "Mesh", changing("int[] faceVertexCounts", "[3]", "[4]")],
  [true, "Mesh", changing("normal3f[] primvars:normals", "[(0, 0, 1)]", "[(1, 0, 0)]")],
  [true, "Mesh", PER_FACE + changing("int[] primvars:v:indices", "[0]", "[1]")],
  [true, "Mesh", `def GeomSubset "S" {\n${changing("int[] indices", "[0]", "[1]")}}`],
  [true, "Points", changing("float[] widths", "[1]", "[2]")],
  [true, "Cone", changing("double height", 1, 2)],
  [false, "Mesh", changing("color3f[] primvars:displayColor", "[(0, 0, 1)]", "[(1, 0, 0)]")],
  [false, "Cube", changing("double3 xformOp:translate", "(0, 0, 1)", "(1, 0, 0)")],
])("mightVary is %s for a %s (%#), and the key follows it", async (mightVary, type, body) => {
  const prim = await primOf(type, body);
  expect(readGprim(prim, 0).mightVary).toBe(mightVary);
  expect(readGprim(prim, 0).key !== readGprim(prim, 5).key).toBe(mightVary);
});

test("a shape's size is taken at the time", async () => {
  const prim = await primOf("Cube", changing("double size", 2, 6));
  expect(reachOf(geometryOf(prim, [], 5).vertices, 0)).toEqual([-2, 2]);
});

test("a prototype with many instances gets less detail, and the rest of the stage keeps its own", async () => {
  const pair = `def Mesh "M" {${CUBE} uniform token subdivisionScheme = "catmullClark"\n}\n def Sphere "S" {}\n`;
  const stage = await stageOf(`${pair} def PointInstancer "I" {
    int[] protoIndices = [${new Array(4000).fill(0)}]\n rel prototypes = </I/P>\n over "P" {${pair}}\n}`);
  const counts = ["/M", "/I/P/M", "/S", "/I/P/S"].map(
    (path) => geometryOf(stage.primAt(path)).triangles.length,
  );
  expect(counts).toEqual([6 * 256 * 2, 6 * 16 * 2, 48 * 24 * 2, 12 * 6 * 2]);
});

test("instances share a key unless they inherit different widths", async () => {
  const instance = (name, width) => `def Xform "${name}" (instanceable = true\n references = </P>) {
    float[] primvars:widths = [${width}]\n}`;
  const stage = await stageOf(`class "P" {\n def Points "Dots" {}\n def Mesh "M" {${CUBE}}\n}
    ${instance("A", 1)}\n${instance("B", 1)}\n${instance("C", 2)}`);
  const keyOf = (path) => readGprim(stage.primAt(path), 0).key;
  expect(keyOf("/A/Dots")).toBe(keyOf("/B/Dots"));
  expect(keyOf("/A/Dots")).not.toBe(keyOf("/C/Dots"));
  expect(keyOf("/A/M")).toBe(keyOf("/C/M"));
});
