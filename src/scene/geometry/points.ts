import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import { scatter } from "../space/scatter.ts";
import type { DeferredMesh, Polygons } from "./mesh-data/polygons.ts";
import { elementCounts, findBuiltInPrimvar, mapValues, type Primvar } from "./mesh-data/primvars.ts";
import { gather, identityIndices } from "./mesh-data/vertices.ts";
import { readWidths, widthsProblem } from "./mesh-data/widths.ts";
import { repairNormals } from "./normals.ts";

/** A small mesh that approximates a sphere of radius 1. */
interface PointSphere {
  readonly points: readonly number[];
  readonly triangles: readonly number[];
}

/** Rings from pole to pole. Two rows of four make an octahedron. */
function uvSphere(rows: number, columns: number): PointSphere {
  const [points, triangles]: [number[], number[]] = [[0, 0, -1], []];
  const at = (row: number, column: number) =>
    row === 0 ? 0 : 1 + (row - 1) * columns + (row === rows ? 0 : column % columns);
  for (let row = 1; row <= rows; row++) {
    const [radius, z] = [Math.sin((row / rows) * Math.PI), -Math.cos((row / rows) * Math.PI)];
    for (let column = 0; column < columns; column++) {
      const angle = (column / columns) * 2 * Math.PI;
      if (row < rows) {
        points.push(radius * Math.cos(angle), radius * Math.sin(angle), z);
        triangles.push(at(row - 1, column + 1), at(row, column + 1), at(row, column));
      }
      if (row > 1) triangles.push(at(row - 1, column), at(row - 1, column + 1), at(row, column));
    }
  }
  return { points: [...points, 0, 0, 1], triangles };
}

/** Corners of the sphere's box, so that it covers about as much of the picture as the sphere would. */
const TETRAHEDRON: PointSphere = {
  points: [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1],
  triangles: [0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2],
};

/** Made for the first point cloud. */
let spheres: readonly PointSphere[] | undefined;
const TRIANGLE_BUDGET = 500_000;
/** A larger cloud is thinned evenly, to stay within a browser's memory. */
const MAX_POINTS = 1_500_000;

/** Enough to tell a cloud's colours, and what it hides or stands on. */
const MAX_MEASURED_POINTS = 50_000;

function buildSpheres(widths: Primvar, shown: Uint32Array | undefined): DeferredMesh["build"] {
  return ({ points, normals: authored, isOnlyMeasured }, primvars) => {
    const all = shown ?? identityIndices(Math.floor(points.length / 3));
    const most = isOnlyMeasured ? MAX_MEASURED_POINTS : MAX_POINTS;
    const chosen = all.length > most ? scatter(all, most) : all;
    const count = chosen.length;
    spheres ??= [uvSphere(12, 24), uvSphere(6, 12), uvSphere(4, 8), uvSphere(2, 4)];
    const sphere =
      spheres.find(({ triangles }) => (all.length * triangles.length) / 3 <= TRIANGLE_BUDGET) ?? TETRAHEDRON;
    const size = sphere.points.length / 3;
    const pointOf = new Uint32Array(count * size);
    const triangles = new Uint32Array(count * sphere.triangles.length);
    for (let i = 0, to = 0; i < count; i++) {
      for (let vertex = i * size; vertex < (i + 1) * size; vertex++) pointOf[vertex] = chosen[i] ?? 0;
      for (const vertex of sphere.triangles) triangles[to++] = i * size + vertex;
    }
    const spread = (primvar: Primvar) =>
      gather(primvar.interpolation === "uniform" ? asConstant(primvar) : primvar, pointOf.length, pointOf);

    const diameters = spread(widths).values;
    const positions = new Float32Array(pointOf.length * 3);
    const outward = new Float32Array(positions.length);
    const toUnit = sphere === TETRAHEDRON ? 1 / Math.sqrt(3) : 1;
    for (let vertex = 0, to = 0; vertex < pointOf.length; vertex++) {
      const radius = Math.abs(diameters[vertex] ?? 0) / 2;
      const centre = (pointOf[vertex] ?? 0) * 3;
      const corner = (vertex % size) * 3;
      for (let axis = 0; axis < 3; axis++) {
        const offset = sphere.points[corner + axis] ?? 0;
        outward[to] = offset * toUnit;
        positions[to++] = (points[centre + axis] ?? 0) + offset * radius;
      }
    }
    const normals = authored ? repairNormals(spread(authored).values, () => outward) : outward;
    return { positions, normals, triangles, primvars: mapValues(primvars, spread) };
  };
}

const asConstant = (primvar: Primvar) => ({ ...primvar, interpolation: "constant" });

/** Each point, or each that is `shown`, is a sphere, with less detail the more there are. */
export function cloudOf(points: ArrayLike<number>, widths: Primvar, shown?: Uint32Array): Polygons {
  const count = Math.floor(points.length / 3);
  const needs = elementCounts({ uniform: 1, vertex: count, varying: count, faceVarying: count });
  const deferredMesh = { needs, problem: widthsProblem(widths, needs), build: buildSpheres(widths, shown) };
  return { points, counts: [], indices: [], deferredMesh };
}

/** As a share of the cloud's span. At the usual width, a few points would be lost in the picture. */
const sparseWidth = (count: number) => Math.min(1 / 40, 0.5 / Math.sqrt(count));

/** Authored normals only shade the points. */
export function readPoints(prim: Prim, time: TimeCode): Polygons {
  const points = asNumbers(prim.get("points", time)) ?? [];
  return {
    ...cloudOf(points, readWidths(prim, time, points, sparseWidth(points.length / 3))),
    normals: findBuiltInPrimvar(prim, "normals", time),
  };
}

/** Scanning apps save their clouds as a mesh with points and no faces. */
export function isFacelessMesh(prim: Prim, time: TimeCode): boolean {
  const has = (name: string) => Boolean(asNumbers(prim.get(name, time))?.length);
  return prim.typeName === "Mesh" && !has("faceVertexCounts") && !has("faceVertexIndices") && has("points");
}
