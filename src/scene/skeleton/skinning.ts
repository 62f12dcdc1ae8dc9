import { mat4 } from "gl-matrix";
import { asStrings, type Prim, type TimeCode } from "../../usd/index.ts";
import { identity, inverse, type Matrix, product, worldTransformsAt } from "../space/xform-ops.ts";
import { type Binding, positionsIn } from "./binding.ts";
import { dualQuaternionBlend } from "./dual-quaternion-blend.ts";
import { geomBindTransform, readInfluences } from "./influences.ts";
import { affine, type Blend, linearBlend } from "./linear-blend.ts";
import type { Skeleton } from "./skeleton.ts";

export interface Skinning {
  /** Takes a point into the skeleton's space. */
  readonly blend: Blend;
  /** The affine matrix that brings it back. */
  readonly toGprim: Float64Array;
}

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
): { skinning: Skinning; normalSkinning: Skinning } {
  const all = skeleton.skinningTransforms(time);
  const order = asStrings(binding.joints?.get());
  const transforms = order ? positionsIn(skeleton.joints, order).map((i) => all[i ?? -1] ?? identity()) : all;
  const influences = readInfluences(binding, pointCount, transforms.length, time);
  const method = binding.skinningMethod?.get() === "dualQuaternion" ? dualQuaternionBlend : linearBlend;
  const worldOf = worldTransformsAt(time);
  const toGprim = product(inverse(worldOf(gprim)) ?? identity(), worldOf(skeleton.prim));

  function skinning(adapt: (matrix: Matrix) => Matrix): Skinning {
    const blend = method(transforms.map(adapt), influences, adapt(geomBindTransform(binding, time)));
    const rigid = influences.isRigid ? blend(0) : undefined;
    return { blend: rigid ? () => rigid : blend, toGprim: affine(adapt(toGprim)) };
  }
  return { skinning: skinning((matrix) => matrix), normalSkinning: skinning(forNormals) };
}
