import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import { findPrimvar, type Primvar, readAsPrimvar } from "./primvars.ts";

/** A surface as USD describes a mesh. A corner is one face's use of a point. */
export interface Polygons {
  readonly points: ArrayLike<number>;
  /** The number of corners in each face. */
  readonly counts: ArrayLike<number> & Iterable<number>;
  /** The point at each corner. */
  readonly indices: ArrayLike<number> & Iterable<number>;
  readonly normals?: Primvar | undefined;
  /** Texture coordinates that come with the shape. */
  readonly st?: Primvar;
  readonly holes?: ReadonlySet<number>;
  readonly isLeftHanded?: boolean;
  /** How to shade it where it has no normals. */
  readonly isSmooth?: boolean;
}

export function readMesh(prim: Prim, time: TimeCode): Polygons {
  const read = (name: string) => asNumbers(prim.get(name, time)) ?? [];
  const normals = prim.attribute("normals");
  const scheme = prim.get("subdivisionScheme");
  return {
    points: read("points"),
    counts: read("faceVertexCounts"),
    indices: read("faceVertexIndices"),
    normals: findPrimvar(prim, "normals", time) ?? (normals && readAsPrimvar(normals, time, "vertex")),
    holes: new Set(read("holeIndices")),
    isLeftHanded: prim.get("orientation") === "leftHanded",
    isSmooth: scheme !== "none" && scheme !== "bilinear",
  };
}

/** Why the polygons can't be drawn, if so. */
export function polygonsProblem({ points, counts, indices }: Polygons): string | undefined {
  let corners = 0;
  for (const count of counts) {
    if (count < 0) return `a face has ${count} vertices`;
    corners += count;
  }
  if (corners !== indices.length) {
    return `its faceVertexCounts add up to ${corners}, but it has ${indices.length} faceVertexIndices`;
  }
  const pointCount = Math.floor(points.length / 3);
  for (const index of indices) {
    if (!(index >= 0 && index < pointCount))
      return `a face uses point ${index}, but it has ${pointCount} points`;
  }
  for (let i = 0; i < points.length; i++) {
    if (!Number.isFinite(points[i])) return `point ${Math.floor(i / 3)} is not a finite number`;
  }
  return undefined;
}

/** Why the primvar doesn't fit the polygons, if so. Values to spare do no harm. */
export function primvarProblem(polygons: Polygons, primvar: Primvar): string | undefined {
  const { interpolation, size, values, indices } = primvar;
  const needed = new Map([
    ["constant", 1],
    ["uniform", polygons.counts.length],
    ["vertex", polygons.points.length / 3],
    ["varying", polygons.points.length / 3],
    ["faceVarying", polygons.indices.length],
  ]).get(interpolation);
  if (needed === undefined) return `"${interpolation}" is not an interpolation`;
  const valueCount = values.length / size;
  const count = indices?.length ?? valueCount;
  if (count < needed) return `${interpolation} interpolation needs ${needed} values, but it has ${count}`;
  for (let i = 0; indices && i < needed; i++) {
    const index = indices[i] ?? 0;
    if (index < 0 || index >= valueCount) return `it uses value ${index}, but has ${valueCount} values`;
  }
  return undefined;
}
