import { type Matrix, product } from "../space/xform-ops.ts";
import type { Influences } from "./influences.ts";

/** Gives the affine matrix that moves a point: three axes, then a translation. The next call overwrites it. */
export type Blend = (point: number) => Float64Array;

export const affine = (matrix: Matrix) => Float64Array.from(matrix.filter((_, i) => i % 4 !== 3));

/** `first` moves every point before its joints do. */
export function linearBlend(
  transforms: readonly Matrix[],
  { joints, weights, perPoint }: Influences,
  first: Matrix,
): Blend {
  const table = new Float64Array(transforms.length * 12);
  for (const [joint, transform] of transforms.entries())
    table.set(affine(product(transform, first)), joint * 12);
  const sum = new Float64Array(12);
  return (point) => {
    const end = (point + 1) * perPoint;
    // An axis at a time, so that its three sums stay in registers.
    for (let axis = 0; axis < 12; axis += 3) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let at = point * perPoint; at < end; at++) {
        const weight = weights[at] ?? 0;
        if (weight === 0) continue;
        const cell = (joints[at] ?? 0) * 12 + axis;
        x += weight * (table[cell] ?? 0);
        y += weight * (table[cell + 1] ?? 0);
        z += weight * (table[cell + 2] ?? 0);
      }
      sum[axis] = x;
      sum[axis + 1] = y;
      sum[axis + 2] = z;
    }
    return sum;
  };
}
