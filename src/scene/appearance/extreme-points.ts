import type { Vector3 } from "../space/box.ts";
import type { Matrix } from "../space/xform-ops.ts";

/** Three unit vectors. */
export type Axes = readonly Vector3[];

export const WORLD_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const DIAGONALS: readonly Vector3[] = [
  [1, 1, 0],
  [1, -1, 0],
  [1, 0, 1],
  [1, 0, -1],
  [0, 1, 1],
  [0, 1, -1],
  [1, 1, 1],
  [1, 1, -1],
  [1, -1, 1],
  [1, -1, -1],
];

/** Towards a cube's faces, edges and corners, one of each opposite pair. */
export const DIRECTIONS = [...WORLD_AXES, ...DIAGONALS.map(unit)];

function unit(v: Vector3): Vector3 {
  const length = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
  return [v[0] / length, v[1] / length, v[2] / length];
}

const dot = (a: Vector3, b: Vector3) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

const pointAt = (points: ArrayLike<number>, at: number): Vector3 => [
  points[at] ?? 0,
  points[at + 1] ?? 0,
  points[at + 2] ?? 0,
];

/** A matrix's own axes; the world's where it is sheared or flattened, and so has no square ones. */
export function axesOf(matrix: Matrix): Axes {
  const [x, y, z] = [unit(pointAt(matrix, 0)), unit(pointAt(matrix, 4)), unit(pointAt(matrix, 8))];
  return Math.abs(dot(x, y)) + Math.abs(dot(y, z)) + Math.abs(dot(z, x)) < 0.05 ? [x, y, z] : WORLD_AXES;
}

/** How far points reach each way along a direction, and where in the array those two points start. */
function reach(points: ArrayLike<number>, direction: Vector3) {
  const x = direction[0];
  const y = direction[1];
  const z = direction[2];
  let low = Infinity;
  let high = -Infinity;
  let first = -1;
  let last = -1;
  for (let at = 0; at + 2 < points.length; at += 3) {
    const along = (points[at] ?? 0) * x + (points[at + 1] ?? 0) * y + (points[at + 2] ?? 0) * z;
    if (along < low) {
      low = along;
      first = at;
    }
    if (along > high) {
      high = along;
      last = at;
    }
  }
  return { span: high - low, first, last };
}

export const spansOf = (points: ArrayLike<number>, axes: Axes) =>
  axes.map((axis) => reach(points, axis).span);

/** A few extreme points that stand in for all the points. They are exact along `axes` and the world's axes. */
export function extremePoints(points: ArrayLike<number>, axes: Axes = []): readonly number[] {
  if (points.length <= DIRECTIONS.length * 6) return Array.isArray(points) ? points : Array.from(points);
  const kept = new Set<number>();
  for (const direction of [...DIRECTIONS, ...axes]) {
    const { first, last } = reach(points, direction);
    if (first >= 0 && last >= 0) kept.add(first).add(last);
  }
  return [...kept].flatMap((at) => pointAt(points, at));
}

export function transformed(points: ArrayLike<number>, matrix: Matrix): number[] {
  const result: number[] = [];
  for (let at = 0; at + 2 < points.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      let sum = matrix[12 + axis] ?? 0;
      for (let from = 0; from < 3; from++) sum += (matrix[from * 4 + axis] ?? 0) * (points[at + from] ?? 0);
      result.push(sum);
    }
  }
  return result;
}
