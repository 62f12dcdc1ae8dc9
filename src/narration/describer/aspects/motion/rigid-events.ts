import { vec3 } from "gl-matrix";
import {
  type Box,
  diagonalOf,
  type Matrix,
  middleOf,
  transformed,
  type Vector3,
} from "../../../../scene/index.ts";
import { growthOf, turningOf } from "./rotation-and-scale.ts";
import { spanOf, travelOf } from "./travel.ts";
import type { MotionEvent, TimedEvent } from "./types.ts";

/**
 * The least movement that counts as travel, as a share of the object's size. Turning or scaling about a pivot also
 * shifts the centre, so it needs more.
 */
const MIN_TRAVEL = 0.01;
const MIN_TRAVEL_OF_PIVOT = 0.25;

function latticeOf(box: Box): Vector3[] {
  const stops = (axis: 0 | 1 | 2) => [box[axis], middleOf(box)[axis], box[axis + 3] ?? 0];
  return stops(0).flatMap((x) => stops(1).flatMap((y) => stops(2).map((z): Vector3 => [x, y, z])));
}

/** The longest that a box's diagonal gets. */
export const sizeOf = (matrices: readonly Matrix[], box: Box): number =>
  matrices.reduce(
    (most, matrix) =>
      Math.max(
        most,
        vec3.distance(
          transformed(matrix, [box[0], box[1], box[2]]),
          transformed(matrix, [box[3], box[4], box[5]]),
        ),
      ),
    0,
  );

/** The motion events of a box that these matrices transform in turn. */
export function eventsOf(matrices: readonly Matrix[], box: Box, up: 1 | 2): MotionEvent[] {
  const pathOf = (point: Vector3) => matrices.map((matrix) => transformed(matrix, point));
  const size = sizeOf(matrices, box);
  const [path, turning, growth] = [pathOf(middleOf(box)), turningOf(matrices), growthOf(matrices)];
  const span = spanOf(path);
  const pivots = () =>
    (turning || growth) &&
    latticeOf(box).some((point) => spanOf(pathOf(point)) < Math.min(span / 2, MIN_TRAVEL_OF_PIVOT * size));
  const least = diagonalOf(box) > 0 ? MIN_TRAVEL * size : 1e-5 * Math.max(1, ...path.map(vec3.length));
  const travel = span > least && !pivots() ? travelOf(path, up) : undefined;
  // A spin is not mentioned beside circling, which implies it.
  const isImplied = travel?.kind === "circle" && turning?.kind === "spin";
  return [travel, isImplied ? undefined : turning, growth].filter((event) => event !== undefined);
}

const FAMILIES: readonly (readonly MotionEvent["kind"][])[] = [
  [
    "move",
    "rise",
    "fall",
    "slide",
    "climb",
    "descend",
    "riseAndFall",
    "fallAndRise",
    "bob",
    "circle",
    "shuttle",
    "goAndReturn",
    "roam",
    "wander",
  ],
  ["twist", "turn", "spin", "rock"],
  ["stretch", "grow", "shrink", "pulse"],
];

/** The event without its amount or direction, for when the sampling was too coarse to trust those. */
export const generalized = ({ kind }: MotionEvent): MotionEvent => ({
  kind: FAMILIES.find((family) => family.includes(kind))?.[0] ?? kind,
});
export const isTravel = (event: MotionEvent): boolean => generalized(event).kind === "move";

/** The event at the same time, without its amount or direction. */
export const withoutDetail = (event: TimedEvent): TimedEvent => ({
  ...event,
  ...generalized(event),
  length: undefined,
});
