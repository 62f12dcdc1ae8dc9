import { scatter, type Vector3 } from "../../../../../scene/index.ts";
import { minus } from "../../../../../scene/space/vector.ts";
import { type Direction, SIDES, type Side } from "./types.ts";

export const DIRECTIONS = [0, 1, 2] as const;
const SAMPLED = 24;

export const distance = (a: Vector3, b: Vector3) =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

export const median = (values: ArrayLike<number>): number =>
  Float64Array.from(values).sort()[values.length >> 1] ?? 0;

export function spreadOf(values: Iterable<number>): number {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return high - low;
}

export function meanOf(points: readonly Vector3[]): Vector3 {
  const along = (axis: Direction) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [along(0), along(1), along(2)];
}

export const mainDirectionOf = (vector: Vector3): Direction =>
  DIRECTIONS.reduce((a: Direction, b) => (Math.abs(vector[b]) > Math.abs(vector[a]) + 1e-6 ? b : a), 0);

export function sideOf(offset: Vector3): Side {
  const direction = mainDirectionOf(offset);
  return SIDES[direction][offset[direction] > 0 ? 1 : 0];
}

/** The step from a point to the nearest other that passes a test. */
export function stepFrom(
  from: Vector3,
  points: readonly Vector3[],
  accepts: (step: Vector3) => boolean = () => true,
): Vector3 | undefined {
  let [nearest, least]: [Vector3 | undefined, number] = [undefined, Infinity];
  for (const point of points) {
    const length = distance(point, from);
    if (point !== from && length < least && accepts(minus(point, from))) [nearest, least] = [point, length];
  }
  return nearest && minus(nearest, from);
}

/** The steps from a sample of the points to their nearest neighbours. */
export const neighbourSteps = (points: readonly Vector3[]): Vector3[] =>
  scatter(points, SAMPLED).map((from) => stepFrom(from, points) ?? [0, 0, 0]);

/** How many places are empty, if each interval is a whole number of one pitch. Undefined if they are uneven. */
export function emptyPlacesIn(intervals: readonly number[], tolerance = 0.15): number | undefined {
  const pitch = Float64Array.from(intervals).sort()[(intervals.length - 1) >> 1] ?? 0;
  let empty = 0;
  for (const interval of intervals) {
    const places = Math.round(interval / pitch);
    if (!(places >= 1 && Math.abs(interval / pitch - places) <= tolerance)) return undefined;
    empty += places - 1;
  }
  return empty;
}

export const intervalsOf = (sorted: readonly number[]) =>
  sorted.slice(1).map((value, i) => value - (sorted[i] ?? 0));
