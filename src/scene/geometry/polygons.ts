import { elementCounts, misfit, type Primvar } from "./primvars.ts";
import type { SubdivisionRules } from "./subdivision/rules.ts";
import type { Geometry } from "./types.ts";

export type FigureGeometry = Omit<Geometry, "parts"> & { readonly triangles: Uint32Array };

/** Spheres or tubes, whose faces are made only once the points have been posed. */
export interface Figure {
  /** How many elements a primvar of each interpolation has. */
  readonly needs: ReadonlyMap<string, number>;
  readonly problem: string | undefined;
  build(polygons: Polygons, primvars: ReadonlyMap<string, Primvar>): FigureGeometry;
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
  readonly figure?: Figure;
}

/** Why the polygons can't be drawn, if so. */
export function polygonsProblem({ points, counts, indices, figure }: Polygons): string | undefined {
  let corners = 0;
  for (let face = 0; face < counts.length; face++) {
    const count = counts[face] ?? 0;
    if (count < 0 || !Number.isInteger(count)) return `a face has ${count} vertices`;
    corners += count;
  }
  if (corners !== indices.length) {
    return `its faceVertexCounts add up to ${corners}, but it has ${indices.length} faceVertexIndices`;
  }
  const pointCount = Math.floor(points.length / 3);
  for (let corner = 0; corner < corners; corner++) {
    const index = indices[corner] ?? 0;
    if (!(index >= 0 && index < pointCount && Number.isInteger(index))) {
      return `a face uses point ${index}, but it has ${pointCount} points`;
    }
  }
  for (let i = 0; i < points.length; i++) {
    // Positions are drawn in single precision, where a very large double is infinite.
    if (!Number.isFinite(Math.fround(points[i] ?? 0)))
      return `point ${Math.floor(i / 3)} is not a finite number`;
  }
  return figure?.problem;
}

/** Why the primvar doesn't fit the polygons, if so. */
export function primvarProblem(
  { points, counts, indices, figure }: Polygons,
  primvar: Primvar,
): string | undefined {
  const vertex = Math.floor(points.length / 3);
  const needs =
    figure?.needs ??
    elementCounts({ uniform: counts.length, vertex, varying: vertex, faceVarying: indices.length });
  return misfit(primvar, needs);
}
