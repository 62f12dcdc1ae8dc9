import { mat3, mat4, quat, quat2 } from "gl-matrix";
import { identity, inverse, type Matrix, product } from "../space/xform-ops.ts";
import type { Influences } from "./influences.ts";
import { type Blend, linearBlend } from "./linear-blend.ts";

const MOST_STEPS = 40;

/** The rotation nearest to a matrix: the limit of averaging it with its inverse transpose. */
function nearestRotation(matrix: Matrix): number[] {
  const rotation: number[] = [];
  const other: number[] = [];
  mat3.fromMat4(rotation, matrix);
  // Dividing by the cube root also moves a mirroring into the stretch.
  const determinant = mat3.determinant(rotation);
  if (determinant === 0) return [1, 0, 0, 0, 1, 0, 0, 0, 1];
  mat3.multiplyScalar(rotation, rotation, 1 / Math.cbrt(determinant));
  for (let step = 0; step < MOST_STEPS && mat3.invert(other, rotation); step++) {
    mat3.transpose(other, other);
    const isSettled = mat3.equals(rotation, other);
    mat3.multiplyScalar(rotation, mat3.add(rotation, rotation, other), 0.5);
    if (isSettled) break;
  }
  return rotation;
}

/** A dual quaternion can only turn and move, so any stretch is split off, to be applied first. */
function factor(transform: Matrix): { motion: number[]; stretch: Matrix } {
  const motion: number[] = [];
  const turn = quat.fromMat3([0, 0, 0, 1], nearestRotation(transform));
  quat2.fromRotationTranslation(motion, turn, transform.slice(12, 15));
  const rigid = identity();
  mat4.fromRotationTranslation(rigid, turn, transform.slice(12, 15));
  return { motion, stretch: product(inverse(rigid) ?? identity(), transform) };
}

/** Keeps the volume of a twisting limb, which a linear blend would pinch. */
export function dualQuaternionBlend(transforms: readonly Matrix[], influences: Influences): Blend {
  const { joints, weights, perPoint } = influences;
  const factors = transforms.map(factor);
  const stretchOf = linearBlend(
    factors.map(({ stretch }) => stretch),
    influences,
  );
  const motionAt = (at: number) => factors[joints[at] ?? 0]?.motion ?? [];
  const [sum, translation, matrix] = [new Float64Array(8), new Float64Array(3), identity()];
  return (point) => {
    const [first, end] = [point * perPoint, (point + 1) * perPoint];
    let heaviest = first;
    for (let at = first; at < end; at++) if ((weights[at] ?? 0) > (weights[heaviest] ?? 0)) heaviest = at;
    let total = 0;
    sum.fill(0);
    for (let at = first; at < end; at++) {
      const [motion, weight] = [motionAt(at), weights[at] ?? 0];
      // A rotation has two quaternions. The one nearer the heaviest joint's turns the short way.
      const signed = quat2.dot(motion, motionAt(heaviest)) < 0 ? -weight : weight;
      for (let i = 0; i < 8; i++) sum[i] = (sum[i] ?? 0) + signed * (motion[i] ?? 0);
      total += weight;
    }
    quat2.normalize(sum, sum);
    mat4.fromRotationTranslation(matrix, sum, quat2.getTranslation(translation, sum) ?? translation);
    if (total !== 0) mat4.multiply(matrix, matrix, stretchOf(point));
    return matrix;
  };
}
