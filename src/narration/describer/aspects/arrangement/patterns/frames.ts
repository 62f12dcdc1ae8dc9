import { vec3 } from "gl-matrix";
import { scatter, type Vector3 } from "../../../../../scene/index.ts";
import { minus, unit } from "../../../../../scene/space/vector.ts";
import { distance, stepFrom } from "./spacing.ts";

/** Three unit vectors at right angles. */
export type Frame = readonly [Vector3, Vector3, Vector3];

export const across = (a: Vector3, b: Vector3) => unit(vec3.cross([0, 0, 0], a, b) as unknown as Vector3);

function frameAlong(step: Vector3, second?: Vector3): Frame {
  const first = unit(step);
  const third = across(first, second ?? (Math.abs(first[1]) < 0.9 ? [0, 1, 0] : [1, 0, 0]));
  return [first, across(third, first), third];
}

/** The frames that a lattice of these points might have, the likeliest first. */
export function* framesOf(points: readonly Vector3[]): Generator<Frame> {
  yield frameAlong([1, 0, 0]);
  const samples = scatter(points, 4);
  const furthestFrom = (from: Vector3) =>
    points.reduce((a, b) => (distance(b, from) > distance(a, from) ? b : a));
  // A row's direction is truest between members that are far apart.
  for (const from of samples) yield frameAlong(minus(furthestFrom(from), from));
  for (const from of samples) {
    const step = stepFrom(from, points);
    if (!step) continue;
    const isAlong = (way: Vector3, other: Vector3) => vec3.dot(unit(way), unit(other)) ** 2 > 0.98;
    const lengthened = (way: Vector3) =>
      points.reduce((best, point) => {
        const other = minus(point, from);
        const isBetter = vec3.sqrLen(other) > vec3.sqrLen(best) && isAlong(way, other);
        return isBetter && vec3.length(vec3.cross([0, 0, 0], other, unit(way))) < 0.3 * vec3.length(step)
          ? other
          : best;
      }, way);
    const second = stepFrom(from, points, (other) => Math.abs(vec3.dot(unit(other), unit(step))) < 0.15);
    yield frameAlong(lengthened(step), second && vec3.length(second) > 0 ? lengthened(second) : undefined);
  }
}
