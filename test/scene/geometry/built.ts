import { vec3 } from "gl-matrix";
import { buildGeometry } from "../../../src/scene/geometry/build-geometry.ts";
import { readGprim } from "../../../src/scene/geometry/index.ts";
import { polygonsProblem, primvarProblem } from "../../../src/scene/geometry/mesh-data/polygons.ts";
import { findPrimvar } from "../../../src/scene/geometry/mesh-data/primvars.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { chunks } from "../render-scene/read-render-scene.ts";

/** From -1 to 1. Its first face is the top, at z = 1. */
export const CUBE = `
  point3f[] points = [(-1,-1,-1), (1,-1,-1), (-1,1,-1), (1,1,-1), (-1,-1,1), (1,-1,1), (-1,1,1), (1,1,1)]
  int[] faceVertexCounts = [4, 4, 4, 4, 4, 4]
  int[] faceVertexIndices = [4,5,7,6, 1,0,2,3, 5,1,3,7, 0,4,6,2, 6,7,3,2, 0,1,5,4]
`;

/** `n` by `n` unit squares from the origin, with points numbered along x. */
export function grid(n, heightAt = (_x, _y) => 0) {
  const upTo = (length) => Array.from({ length }, (_, i) => i);
  const points = upTo(n + 1).flatMap((y) => upTo(n + 1).map((x) => `(${x}, ${y}, ${heightAt(x, y)})`));
  const firsts = upTo(n).flatMap((y) => upTo(n).map((x) => y * (n + 1) + x));
  return `
    point3f[] points = [${points}]
    int[] faceVertexCounts = [${firsts.map(() => 4)}]
    int[] faceVertexIndices = [${firsts.flatMap((i) => [i, i + 1, i + n + 2, i + n + 1])}]
  `;
}

export const primOf = async (type, body) => (await stageOf(`def ${type} "A" {\n${body}\n}`)).primAt("/A");

export const problemOf = async (type, body) =>
  polygonsProblem(readGprim(await primOf(type, body), 0).build());

/** The prim's geometry, with its primvar named `v` if it has one. */
export function geometryOf(prim, subsets = [], time = 0) {
  const polygons = readGprim(prim, time).build();
  const primvar = findPrimvar(prim, "v", time);
  const problem = polygonsProblem(polygons) ?? (primvar && primvarProblem(polygons, primvar));
  if (problem) throw new Error(problem);
  const geometry = buildGeometry(polygons, new Map(primvar ? [["v", primvar]] : []), subsets);
  const v = geometry.primvars.get("v");
  const [normals, values] = [chunks(geometry.normals, 3), v ? chunks(v.values, v.size) : []];
  const vertices = chunks(geometry.positions, 3).map((at, i) => ({ at, normal: normals[i], v: values[i] }));
  const parts = geometry.parts.map((part) =>
    chunks(part, 3).map((corners) => corners.map((i) => vertices[i])),
  );
  return { geometry, vertices, parts, triangles: parts.flat() };
}

export const built = async (type, body, subsets = []) => geometryOf(await primOf(type, body), subsets);

/** The right-handed normal, as long as the area. */
export function areaVector([a, b, c]) {
  const cross = vec3.cross([], vec3.subtract([], b.at, a.at), vec3.subtract([], c.at, a.at));
  return vec3.scale(cross, cross, 0.5);
}

export const areaOf = (triangles) => triangles.reduce((sum, each) => sum + vec3.length(areaVector(each)), 0);

/** Positive where a closed surface faces outwards. */
export const volumeOf = (triangles) =>
  triangles.reduce((sum, each) => sum + vec3.dot(each[0].at, areaVector(each)) / 3, 0);

export const near = (vertices, at) => vertices.filter((vertex) => vec3.distance(vertex.at, at) < 5e-4);

export const reachOf = (vertices, axis) =>
  [Math.min, Math.max].map((pick) => pick(...vertices.map(({ at }) => at[axis])));
