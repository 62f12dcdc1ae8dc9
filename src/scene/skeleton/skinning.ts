import { mat4 } from "gl-matrix";
import { asStrings, type Prim, type TimeCode } from "../../usd/index.ts";
import { identity, inverse, type Matrix, product, worldTransformsAt } from "../space/xform-ops.ts";
import { type Binding, positionsIn } from "./binding.ts";
import { dualQuaternionBlend } from "./dual-quaternion-blend.ts";
import { geomBindTransform, readInfluences } from "./influences.ts";
import { type Blend, linearBlend } from "./linear-blend.ts";
import type { Skeleton } from "./skeleton.ts";

/** What a matrix does to normals: its inverse transpose, with no translation. */
function forNormals(matrix: Matrix): Matrix {
  const result = inverse(matrix.toSpliced(12, 3, 0, 0, 0)) ?? identity();
  mat4.transpose(result, result);
  return result;
}

/** The matrices that the joints give a gprim's points and normals, from its own space and back into it. */
export function skinningAt(
  gprim: Prim,
  binding: Binding,
  skeleton: Skeleton,
  pointCount: number,
  time: TimeCode,
): { blend: Blend; normalBlend: Blend } {
  const all = skeleton.skinningTransforms(time);
  const order = asStrings(binding.joints?.get());
  const transforms = order ? positionsIn(skeleton.joints, order).map((i) => all[i ?? -1] ?? identity()) : all;
  const influences = readInfluences(binding, pointCount, transforms.length, time);
  const method = binding.skinningMethod?.get() === "dualQuaternion" ? dualQuaternionBlend : linearBlend;
  const worldOf = worldTransformsAt(time);
  const toGprim = product(inverse(worldOf(gprim)) ?? identity(), worldOf(skeleton.prim));

  function blendOf(adapt: (matrix: Matrix) => Matrix): Blend {
    const blend = method(transforms.map(adapt), influences);
    const [before, after, matrix] = [adapt(geomBindTransform(binding, time)), adapt(toGprim), identity()];
    const matrixOf = (point: number) => {
      mat4.multiply(matrix, after, mat4.multiply(matrix, blend(point), before));
      return matrix;
    };
    if (!influences.isRigid) return matrixOf;
    const rigid = matrixOf(0);
    return () => rigid;
  }
  return { blend: blendOf((matrix) => matrix), normalBlend: blendOf(forNormals) };
}
