import { vec3 } from "gl-matrix";

type Axis = [number, number, number];

const SQUARING_ROUNDS = 8;

const axisOf = (matrix: ArrayLike<number>, index: number): Axis => [
  matrix[index * 4] ?? 0,
  matrix[index * 4 + 1] ?? 0,
  matrix[index * 4 + 2] ?? 0,
];

function perpendicular(a: Axis, b: Axis): Axis {
  const result: Axis = [0, 0, 0];
  vec3.normalize(result, vec3.cross(result, a, b));
  return result;
}

/**
 * Splits a transform into its scale and the rest. The aim and the up are kept, so a mirror turns X
 * round, as in GfFrustum. Undefined where there is no aim or up to keep.
 */
export function withoutScale(matrix: ArrayLike<number>): { matrix: number[]; scale: Axis } | undefined {
  const [x, y, z] = [axisOf(matrix, 0), axisOf(matrix, 1), axisOf(matrix, 2)];
  const right = perpendicular(y, z);
  const up = perpendicular(z, right);
  const rigid = [...right, 0, ...up, 0, ...perpendicular(right, up), 0, ...axisOf(matrix, 3), 1];
  if (!rigid.every(Number.isFinite) || vec3.length(right) === 0) return undefined;
  return { matrix: rigid, scale: [vec3.length(x), vec3.length(y), vec3.length(z)] };
}

/** Shares a shear evenly among the axes, as GfFrustum does, by turning each half way to square with the others. */
export function withoutShear(matrix: ArrayLike<number>): number[] {
  const unit = (axis: Axis) => vec3.normalize(axis, axis) as Axis;
  let axes = [0, 1, 2].map((index) => unit(axisOf(matrix, index)));
  for (let round = 0; round < SQUARING_ROUNDS; round++) {
    axes = axes.map((axis, _, all) => {
      const square: Axis = [...axis];
      for (const other of all)
        if (other !== axis) vec3.scaleAndAdd(square, square, other, -vec3.dot(other, square));
      return unit(vec3.add(square, square, axis) as Axis);
    });
  }
  return [...axes.flatMap((axis) => [...axis, 0]), ...axisOf(matrix, 3), 1];
}
