import { vec3 } from "gl-matrix";
import { boxAround, diagonalOf, middleOf, sidesOf, type Vector3 } from "../../../../scene/index.ts";
import type { MotionEvent } from "./types.ts";

export const spanOf = (points: readonly Vector3[]): number => diagonalOf(boxAround(points.flat()));

/** The direction of each run of a value, leaving out reversals of less than a tenth of its range. */
export function runsOf(values: readonly number[]): number[] {
  const least = (Math.max(...values) - Math.min(...values)) / 10;
  const runs: number[] = [];
  let [peak = 0] = values;
  for (const value of values) {
    const sign = Math.sign(value - peak);
    if (sign !== runs.at(-1) && Math.abs(value - peak) <= least) continue;
    if (sign !== runs.at(-1)) runs.push(sign);
    peak = value;
  }
  return runs;
}

/** Whether points are all at one distance from their centre, and go round it without turning back. */
function isCircle(points: readonly Vector3[], length: number): boolean {
  const middle = middleOf(boxAround(points.flat()));
  const radii = points.map((point) => vec3.distance(point, middle));
  const radius = Math.max(...radii);
  const swept = [0, 0, 0];
  const spokes = points.map((point) => vec3.sub([0, 0, 0], point, middle));
  for (const [i, spoke] of spokes.entries())
    vec3.add(swept, swept, vec3.cross([0, 0, 0], spokes[i - 1] ?? spoke, spoke));
  return (
    Math.min(...radii) > 0.8 * radius && length > 5.5 * radius && vec3.length(swept) > 0.7 * length * radius
  );
}

/** Classifies a path as one motion event. `up` is the stage's up axis. */
export function travelOf(points: readonly Vector3[], up: 1 | 2): MotionEvent {
  const [start = [0, 0, 0], end = start] = [points[0], points.at(-1)];
  const length = points.reduce((sum, point, i) => sum + vec3.distance(point, points[i - 1] ?? point), 0);
  const [net, rise, span] = [vec3.distance(start, end), end[up] - start[up], spanOf(points)];
  const height = sidesOf(boxAround(points.flat()))[up];
  const heights = runsOf(points.map((point) => point[up]));
  const isUpright = height > 0.95 * span;
  if (net > 0.9 * length || (isUpright && heights.length === 1)) {
    if (Math.abs(rise) > 0.9 * net) return { kind: rise > 0 ? "rise" : "fall", length: Math.abs(rise) };
    return { kind: Math.abs(rise) < 0.2 * net ? "slide" : rise > 0 ? "climb" : "descend", length: net };
  }
  if (isUpright && heights.length > 2) return { kind: "bob" };
  if (isUpright) return { kind: heights[0] === 1 ? "riseAndFall" : "fallAndRise" };
  if (isCircle(points, length)) return { kind: "circle" };

  const furthest = points.reduce((a, b) => (vec3.distance(b, start) > vec3.distance(a, start) ? b : a));
  const line = vec3.normalize([0, 0, 0], vec3.sub([0, 0, 0], furthest, start));
  const isStraight = points.every(
    (point) => vec3.length(vec3.cross([0, 0, 0], vec3.sub([0, 0, 0], point, start), line)) < span / 8,
  );
  const trips = runsOf(points.map((point) => vec3.dot(point, line))).length;
  if (isStraight && trips > 2) return { kind: "shuttle" };
  if (net > span / 10) return { kind: "wander", length: net };
  return isStraight ? { kind: "goAndReturn", length: vec3.distance(furthest, start) } : { kind: "roam" };
}
