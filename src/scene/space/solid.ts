import type { Prim } from "../../usd/index.ts";
import type { Box } from "./box.ts";
import type { Ray, Vector } from "./box-tree.ts";
import type { Shell } from "./shell.ts";
import { inverse, type Matrix } from "./xform-ops.ts";

/** A point, or with a weight of 0 a direction, once a matrix has moved it. */
export function transformed(matrix: Matrix, [x, y, z]: Vector, weight = 1): Vector {
  const along = (axis: number) =>
    (matrix[axis] ?? 0) * x +
    (matrix[4 + axis] ?? 0) * y +
    (matrix[8 + axis] ?? 0) * z +
    (matrix[12 + axis] ?? 0) * weight;
  return [along(0), along(1), along(2)];
}

/** One drawn copy of a gprim, in world space. */
export class Solid {
  private back: Matrix | undefined;
  private knownShell: Shell | undefined;

  constructor(
    /** The gprim, or the outermost point instancer that copies it. */
    readonly prim: Prim,
    /** The same for the solids of one point instance. */
    readonly copy: string | undefined,
    readonly box: Box,
    private readonly matrix: Matrix,
    private readonly gprim: Prim,
    private readonly shellOf: (gprim: Prim) => Shell,
  ) {}

  private shell(): Shell {
    this.knownShell ??= this.shellOf(this.gprim);
    return this.knownShell;
  }

  /** Infinity for a miss. */
  distanceAlong({ origin, direction }: Ray, reach: number): number {
    this.back ??= inverse(this.matrix);
    if (!this.back) return Infinity;
    const ray = { origin: transformed(this.back, origin), direction: transformed(this.back, direction, 0) };
    return this.shell().distanceAlong(ray, reach);
  }

  /** A few of its lowest points along a world axis. */
  lowest(axis: number): Vector[] {
    const down = (from: number) => -(this.matrix[from * 4 + axis] ?? 0);
    return this.placed(this.shell().furthest([down(0), down(1), down(2)]));
  }

  /** A few points on its surface. */
  spots(most: number): Vector[] {
    return this.placed(this.shell().spots(most));
  }

  private placed(points: readonly Vector[]): Vector[] {
    return points.map((point) => transformed(this.matrix, point));
  }
}
