import { countProblem, elementCounts, type Primvar } from "./primvars.ts";
import type { SubdivisionRules } from "./subdivision-rules.ts";
import type { Geometry } from "./types.ts";

export type DeferredGeometry = Omit<Geometry, "parts"> & { readonly triangles: Uint32Array };

/** Spheres or tubes, whose faces are made only once the points have been posed. */
export interface DeferredMesh {
  /** How many elements a primvar of each interpolation has. */
  readonly needs: ReadonlyMap<string, number>;
  readonly problem: string | undefined;
  build(polygons: Polygons, primvars: ReadonlyMap<string, Primvar>): DeferredGeometry;
}

/** A surface as USD describes a mesh. A corner is one face's use of a point. */
export interface Polygons {
  readonly points: ArrayLike<number>;
  /** The number of corners in each face. */
  readonly counts: ArrayLike<number>;
  /** The point at each corner. */
  readonly indices: ArrayLike<number>;
  readonly normals?: Primvar | undefined;
  /** Texture coordinates that come with the shape. */
  readonly st?: Primvar;
  readonly holes?: ReadonlySet<number>;
  readonly isLeftHanded?: boolean;
  /** Where it has no normals, which corners share one: those at a point, or those with one number here. */
  readonly smoothing?: "points" | Uint32Array;
  readonly subdivision?: SubdivisionRules;
  /** Every face can be drawn as a fan, without looking at its shape. */
  readonly isConvex?: boolean;
  /** On points and curves, in place of faces. */
  readonly deferredMesh?: DeferredMesh;
  /** It is for words, not for the picture, so a large cloud of points may be thinned far more. */
  readonly isOnlyMeasured?: boolean;
}

// Each long loop has a function of its own, which the engine can compile as soon as it is hot.

function sumOf(counts: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < counts.length; i++) sum += counts[i] ?? 0;
  return sum;
}

/** The first value that is not a whole number from 0 up to, but not including, `end`. */
function firstOutside(values: ArrayLike<number>, end: number): number | undefined {
  const isWhole = values instanceof Int32Array;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? 0;
    if (!(value >= 0 && value < end && (isWhole || Number.isInteger(value)))) return value;
  }
  return undefined;
}

/** Positions are drawn in single precision, where a double of this size is infinite. */
const TOO_LARGE = 2 ** 128 - 2 ** 103;

function firstInfinite(values: ArrayLike<number>): number {
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? 0;
    if (!(value < TOO_LARGE && value > -TOO_LARGE)) return i;
  }
  return -1;
}

/** Why the polygons can't be drawn, if so. */
export function polygonsProblem({ points, counts, indices, deferredMesh }: Polygons): string | undefined {
  const count = firstOutside(counts, Infinity);
  if (count !== undefined) return `a face has ${count} vertices`;
  const corners = sumOf(counts);
  if (corners !== indices.length) {
    return `its faceVertexCounts add up to ${corners}, but it has ${indices.length} faceVertexIndices`;
  }
  const pointCount = Math.floor(points.length / 3);
  const index = firstOutside(indices, pointCount);
  if (index !== undefined) return `a face uses point ${index}, but it has ${pointCount} points`;
  const infinite = firstInfinite(points);
  return infinite < 0 ? deferredMesh?.problem : `point ${Math.floor(infinite / 3)} is not a finite number`;
}

/** Why the primvar doesn't fit the polygons, if so. */
export function primvarProblem(
  { points, counts, indices, deferredMesh }: Polygons,
  primvar: Primvar,
): string | undefined {
  const vertex = Math.floor(points.length / 3);
  const needs =
    deferredMesh?.needs ??
    elementCounts({ uniform: counts.length, vertex, varying: vertex, faceVarying: indices.length });
  return countProblem(primvar, needs);
}
