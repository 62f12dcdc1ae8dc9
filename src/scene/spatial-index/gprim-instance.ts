import type { Prim } from "../../usd/index.ts";
import type { Box, Vector3 } from "../space/box.ts";
import { inverse, type Matrix } from "../space/xform-ops.ts";
import type { Ray } from "./bvh.ts";
import type { TriangleMesh } from "./triangle-mesh.ts";

/** A point, or with a weight of 0 a direction, once a matrix has moved it. */
export function transformed(matrix: Matrix, [x, y, z]: Vector3, weight = 1): Vector3 {
  const along = (axis: number) =>
    (matrix[axis] ?? 0) * x +
    (matrix[4 + axis] ?? 0) * y +
    (matrix[8 + axis] ?? 0) * z +
    (matrix[12 + axis] ?? 0) * weight;
  return [along(0), along(1), along(2)];
}

/** One drawn copy of a gprim, in world space. */
export class GprimInstance {
  private back: Matrix | undefined;
  private knownMesh: TriangleMesh | undefined;

  constructor(
    /** The gprim, or the outermost point instancer that copies it. */
    readonly prim: Prim,
    /** A key that is equal for all the gprims of one point instance. */
    readonly copy: string | undefined,
    readonly box: Box,
    /** From the gprim's own space to the world. */
    readonly matrix: Matrix,
    readonly gprim: Prim,
    private readonly meshOf: (gprim: Prim) => TriangleMesh,
  ) {}

  private mesh(): TriangleMesh {
    this.knownMesh ??= this.meshOf(this.gprim);
    return this.knownMesh;
  }

  /** Posed, in the gprim's own space. */
  get triangles(): TriangleMesh["triangles"] {
    return this.mesh().triangles;
  }

  /** Infinity for a miss. */
  distanceAlong({ origin, direction }: Ray, reach: number): number {
    this.back ??= inverse(this.matrix);
    if (!this.back) return Infinity;
    const ray = { origin: transformed(this.back, origin), direction: transformed(this.back, direction, 0) };
    return this.mesh().distanceAlong(ray, reach);
  }

  /** A few of its lowest points along a world axis. */
  lowest(axis: number): Vector3[] {
    const down = (from: number) => -(this.matrix[from * 4 + axis] ?? 0);
    return this.placed(this.mesh().furthest([down(0), down(1), down(2)]));
  }

  /** A few points on its surface. */
  surfacePoints(max: number): Vector3[] {
    return this.placed(this.mesh().surfacePoints(max));
  }

  private placed(points: readonly Vector3[]): Vector3[] {
    return points.map((point) => transformed(this.matrix, point));
  }
}
