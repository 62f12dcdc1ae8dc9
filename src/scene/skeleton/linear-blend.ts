import { mat4 } from "gl-matrix";
import { identity, type Matrix } from "../space/xform-ops.ts";
import type { Influences } from "./influences.ts";

/** Gives the matrix that moves a point. The next call overwrites it. */
export type Blend = (point: number) => Matrix;

export function linearBlend(transforms: readonly Matrix[], { joints, weights, perPoint }: Influences): Blend {
  const sum = identity();
  return (point) => {
    for (let i = 0; i < 16; i++) sum[i] = 0;
    for (let at = point * perPoint; at < (point + 1) * perPoint; at++) {
      const weight = weights[at] ?? 0;
      const transform = transforms[joints[at] ?? 0];
      if (weight !== 0 && transform) mat4.multiplyScalarAndAdd(sum, sum, transform, weight);
    }
    // Weights that don't add up to one scale the point, and nothing that is applied afterwards.
    sum[15] = 1;
    return sum;
  };
}
