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
  const table = transforms.map((transform) => affine(product(transform, first)));
  const sum = new Float64Array(12);
  return (point) => {
    for (let i = 0; i < 12; i++) sum[i] = 0;
    for (let at = point * perPoint; at < (point + 1) * perPoint; at++) {
      const weight = weights[at] ?? 0;
      const cells = table[joints[at] ?? 0];
      if (weight === 0 || !cells) continue;
      for (let i = 0; i < 12; i++) sum[i] = (sum[i] ?? 0) + weight * (cells[i] ?? 0);
    }
    return sum;
  };
}
