import { mat4, quat } from "gl-matrix";
import type { Node } from "./hierarchy.ts";

export type Matrix = number[];

export const identity = (): Matrix => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function product(a: Matrix, b: Matrix): Matrix {
  const result = identity();
  mat4.multiply(result, a, b);
  return result;
}

/** The identity, where there is no inverse. */
export function inverse(matrix: Matrix): Matrix {
  const result = identity();
  mat4.invert(result, matrix);
  return result;
}

/** The parts of a transform, in the order of their USD ops. Rotations are `x, y, z, w`, as in glTF. */
export const NEUTRAL = { translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] } as const;

export type TransformPart = keyof typeof NEUTRAL;

export const TRANSFORM_PARTS = Object.keys(NEUTRAL) as TransformPart[];

/** A unit quaternion, in USD's order. */
export function toUsdRotation([x = 0, y = 0, z = 0, w = 1]: Iterable<number>): number[] {
  const length = Math.hypot(x, y, z, w);
  return length > 0 ? [w, x, y, z].map((component) => component / length) : [1, 0, 0, 0];
}

/** One part of a node's transform while it is not animated. */
export function restValue({ json }: Node, part: TransformPart): readonly number[] {
  if (!json.has("matrix")) return json.numbers(part, NEUTRAL[part]);
  const parts = { translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };
  const matrix = [...json.numbers("matrix", identity())];
  // gl-matrix finds only positive scales.
  const mirror = mat4.determinant(matrix) < 0 ? -1 : 1;
  mat4.scale(matrix, matrix, [mirror, 1, 1]);
  mat4.decompose(parts.rotation, parts.translation, parts.scale, matrix);
  parts.scale[0] = (parts.scale[0] ?? 1) * mirror;
  return parts[part].every(Number.isFinite) ? parts[part] : NEUTRAL[part];
}

/** glTF's columns are USD's rows, so the numbers come in the same order. */
export function restMatrix(node: Node): Matrix {
  if (node.json.has("matrix")) return [...node.json.numbers("matrix", identity())];
  const [translation = [], rotation = [], scale = []] = TRANSFORM_PARTS.map((part) => [
    ...restValue(node, part),
  ]);
  const matrix = identity();
  mat4.fromRotationTranslationScale(matrix, quat.normalize(rotation, rotation), translation, scale);
  return matrix;
}

export function restWeights({ json, mesh, morphTargets }: Node): number[] {
  const weights = json.has("weights") ? json.numbers("weights") : (mesh?.numbers("weights") ?? []);
  return Array.from({ length: morphTargets }, (_, i) => weights[i] ?? 0);
}
