import { mat4 } from "gl-matrix";
import { type Box, type Matrix, transformed, type Vector3 } from "../../../../scene/index.ts";
import type { Mesh } from "../../../../scene/raster/index.ts";
import { cross, dot, minus } from "../../../../scene/space/vector.ts";
import type { Stage } from "../../../../usd/index.ts";

/** A place or a direction on the floor plan. */
export type PlanVector = readonly [x: number, y: number];

export const planDot = (a: PlanVector, b: PlanVector) => a[0] * b[0] + a[1] * b[1];

/** Gives points as x and y on the plan, then height, whichever axis is up. Seen from above, y is left of x. */
export function uprightOf(stage: Stage): (point: Vector3) => Vector3 {
  return stage.metadata("upAxis") === "Z" ? (point) => point : ([x, y, z]) => [x, -z, y];
}

export function uprightBox(box: Box, upright: (point: Vector3) => Vector3): Box {
  const [a, b] = [upright([box[0], box[1], box[2]]), upright([box[3], box[4], box[5]])];
  return [a[0], Math.min(a[1], b[1]), a[2], b[0], Math.max(a[1], b[1]), b[2]];
}

/** A triangle in upright coordinates. */
export interface Face {
  readonly corners: readonly [Vector3, Vector3, Vector3];
  /** A unit vector out of its front. */
  readonly normal: Vector3;
  readonly area: number;
  readonly isGlass: boolean;
}

export function facesOf(
  { points, parts }: Mesh,
  matrix: Matrix,
  upright: (point: Vector3) => Vector3,
): Face[] {
  const isMirrored = mat4.determinant(matrix) < 0;
  const placed = (vertex = 0) =>
    upright(
      transformed(matrix, [
        points[vertex * 3] ?? 0,
        points[vertex * 3 + 1] ?? 0,
        points[vertex * 3 + 2] ?? 0,
      ]),
    );
  const faces: Face[] = [];
  for (const { corners, isGlass } of parts) {
    for (let at = 0; at < corners.length; at += 3) {
      const [a, second, third] = [placed(corners[at]), placed(corners[at + 1]), placed(corners[at + 2])];
      const [b, c] = isMirrored ? [third, second] : [second, third];
      const [x, y, z] = cross(minus(b, a), minus(c, a));
      const length = Math.hypot(x, y, z);
      if (length > 0)
        faces.push({
          corners: [a, b, c],
          normal: [x / length, y / length, z / length],
          area: length / 2,
          isGlass,
        });
    }
  }
  return faces;
}

export const areaOf = (faces: readonly Face[]) => faces.reduce((sum, { area }) => sum + area, 0);

export const isUpright = ({ normal }: Face) => Math.abs(normal[2]) < 0.2;

/**
 * The direction that upright faces share, where `folds` directions at equal angles count as one: 2 for the sides of
 * a slab, 4 for those of a box. `agreement` is 1 if all share it, and near 0 for what is round.
 */
export function sharedDirection(faces: readonly Face[], folds: 2 | 4) {
  let [x, y, total] = [0, 0, 0];
  for (const { normal, area } of faces.filter(isUpright)) {
    const angle = folds * Math.atan2(normal[1], normal[0]);
    x += area * Math.cos(angle);
    y += area * Math.sin(angle);
    total += area;
  }
  const angle = Math.atan2(y, x) / folds;
  const direction: PlanVector = [Math.cos(angle), Math.sin(angle)];
  return { direction, agreement: Math.hypot(x, y) / total || 0 };
}

/** The least and greatest reach of faces along a direction. */
export function spanOf(faces: readonly Face[], [x, y, z = 0]: readonly [number, number, number?]) {
  let [low, high] = [Infinity, -Infinity];
  for (const { corners } of faces) {
    for (const corner of corners) {
      const reach = corner[0] * x + corner[1] * y + corner[2] * z;
      low = Math.min(low, reach);
      high = Math.max(high, reach);
    }
  }
  return { low, high, length: high - low, middle: (low + high) / 2 };
}

/** An upright slab, at any angle on the plan. */
export interface Panel {
  readonly middle: PlanVector;
  /** Unit vectors through it and along it. */
  readonly normal: PlanVector;
  readonly tangent: PlanVector;
  readonly length: number;
  readonly thickness: number;
  readonly bottom: number;
  readonly top: number;
}

/** The upright slab around faces, turned to the direction that most of them face. */
export function panelAround(faces: readonly Face[], normal = sharedDirection(faces, 2).direction): Panel {
  const tangent: PlanVector = [-normal[1], normal[0]];
  const [through, along, up] = [spanOf(faces, normal), spanOf(faces, tangent), spanOf(faces, [0, 0, 1])];
  const middle = (axis: 0 | 1) => normal[axis] * through.middle + tangent[axis] * along.middle;
  return {
    middle: [middle(0), middle(1)],
    normal,
    tangent,
    length: along.length,
    thickness: through.length,
    bottom: up.low,
    top: up.high,
  };
}

/** Where a place is from a panel's middle: through it, then along it. */
export function offsetFrom(panel: Panel, [x, y]: PlanVector | Vector3): PlanVector {
  const offset: PlanVector = [x - panel.middle[0], y - panel.middle[1]];
  return [planDot(offset, panel.normal), planDot(offset, panel.tangent)];
}

/** The shares of all directions from a point in which it sees the fronts of faces, and their backs. Layers add up. */
export function coverFrom(point: Vector3, faces: readonly Face[]): { front: number; back: number } {
  const cover = { front: 0, back: 0 };
  for (const { corners } of faces) {
    // Van Oosterom and Strackee's solid angle of a triangle.
    const [a, b, c] = [minus(corners[0], point), minus(corners[1], point), minus(corners[2], point)];
    const [la, lb, lc] = [Math.hypot(...a), Math.hypot(...b), Math.hypot(...c)];
    const angle =
      2 * Math.atan2(dot(a, cross(b, c)), la * lb * lc + dot(a, b) * lc + dot(a, c) * lb + dot(b, c) * la);
    cover[angle < 0 ? "front" : "back"] += Math.abs(angle) / (4 * Math.PI);
  }
  return cover;
}
