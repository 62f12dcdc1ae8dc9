import { mat3, mat4, quat, quat2 } from "gl-matrix";
import { identity, inverse, type Matrix, product } from "../space/xform-ops.ts";
import type { Influences } from "./influences.ts";
import { affine, type Blend, linearBlend } from "./linear-blend.ts";

const MAX_STEPS = 40;

/** The rotation nearest to a matrix: the limit of averaging it with its inverse transpose. */
function nearestRotation(matrix: Matrix): number[] {
  const rotation: number[] = [];
  const other: number[] = [];
  mat3.fromMat4(rotation, matrix);
  // Dividing by the cube root also moves a mirroring into the stretch.
  const determinant = mat3.determinant(rotation);
  if (determinant === 0) return [1, 0, 0, 0, 1, 0, 0, 0, 1];
  mat3.multiplyScalar(rotation, rotation, 1 / Math.cbrt(determinant));
  for (let step = 0; step < MAX_STEPS && mat3.invert(other, rotation); step++) {
    mat3.transpose(other, other);
    const isSettled = mat3.equals(rotation, other);
    mat3.multiplyScalar(rotation, mat3.add(rotation, rotation, other), 0.5);
    if (isSettled) break;
  }
  return rotation;
}

/** A dual quaternion can only turn and move, so any stretch is split off, to be applied first. */
function factor(transform: Matrix): { motion: Float64Array; stretch: Matrix } {
  const motion = new Float64Array(8);
  const turn = quat.fromMat3([0, 0, 0, 1], nearestRotation(transform));
  quat2.fromRotationTranslation(motion, turn, transform.slice(12, 15));
  const rigid = identity();
  mat4.fromRotationTranslation(rigid, turn, transform.slice(12, 15));
  return { motion, stretch: product(inverse(rigid) ?? identity(), transform) };
}

/** Turns and moves an affine matrix by a dual quaternion of any length. */
function applyMotion(matrix: Float64Array, motion: Float64Array): void {
  const squared = quat2.squaredLength(motion);
  const twice = squared === 0 ? 0 : 2 / squared;
  const x = motion[0] ?? 0;
  const y = motion[1] ?? 0;
  const z = motion[2] ?? 0;
  const w = motion[3] ?? 0;
  for (let at = 0; at < 12; at += 3) {
    const a = matrix[at] ?? 0;
    const b = matrix[at + 1] ?? 0;
    const c = matrix[at + 2] ?? 0;
    // Only the translation takes the dual part.
    const dual = at === 9 ? 1 : 0;
    const u = y * c - z * b + dual * (motion[4] ?? 0);
    const v = z * a - x * c + dual * (motion[5] ?? 0);
    const s = x * b - y * a + dual * (motion[6] ?? 0);
    const t = dual * (motion[7] ?? 0);
    matrix[at] = a + twice * (w * u + y * s - z * v - t * x);
    matrix[at + 1] = b + twice * (w * v + z * u - x * s - t * y);
    matrix[at + 2] = c + twice * (w * s + x * v - y * u - t * z);
  }
}

/** Keeps the volume of a twisting limb, which a linear blend would pinch. */
export function dualQuaternionBlend(
  transforms: readonly Matrix[],
  influences: Influences,
  first: Matrix,
): Blend {
  const { joints, weights, perPoint } = influences;
  const factors = transforms.map(factor);
  const stretches = factors.map(({ stretch }) => stretch);
  const unstretched = affine(first);
  const [sum, matrix] = [new Float64Array(8), new Float64Array(12)];
  // As in OpenUSD, weights that don't add up to one shrink a point only where some joint stretches.
  const isStretched = stretches.some((stretch) => !mat4.equals(stretch, identity()));
  const stretchOf = isStretched ? linearBlend(stretches, influences, first) : () => unstretched;
  const motionAt = (at: number) => factors[joints[at] ?? 0]?.motion ?? sum;
  return (point) => {
    const start = point * perPoint;
    let heaviest = start;
    for (let at = start; at < start + perPoint; at++)
      if ((weights[at] ?? 0) > (weights[heaviest] ?? 0)) heaviest = at;
    for (let i = 0; i < 8; i++) sum[i] = 0;
    for (let at = start; at < start + perPoint; at++) {
      const motion = motionAt(at);
      // A rotation has two quaternions. The one nearer the heaviest joint's turns the short way.
      const weight = (quat2.dot(motion, motionAt(heaviest)) < 0 ? -1 : 1) * (weights[at] ?? 0);
      for (let i = 0; i < 8; i++) sum[i] = (sum[i] ?? 0) + weight * (motion[i] ?? 0);
    }
    matrix.set(stretchOf(point));
    applyMotion(matrix, sum);
    return matrix;
  };
}
