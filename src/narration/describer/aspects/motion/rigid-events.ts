import { vec3 } from "gl-matrix";
import {
  type Box,
  diagonalOf,
  type Matrix,
  middleOf,
  type Trajectory,
  transformed,
  type Vector3,
} from "../../../../scene/index.ts";
import { growthOf, turningOf } from "./rotation-and-scale.ts";
import { spanOf, travelOf } from "./travel.ts";
import type { MotionEvent, TimedEvent } from "./types.ts";

const MAX_SEGMENTS = 3;
/**
 * The least movement that counts as travel, as a share of the object's size. Turning or scaling about a pivot also
 * shifts the centre, so it needs more.
 */
const MIN_TRAVEL = 0.01;
const MIN_TRAVEL_OF_PIVOT = 0.25;

export interface SegmentOptions {
  readonly up: 1 | 2;
  /** A pause of this many time codes ends a segment of motion. */
  readonly pause: number;
}

function latticeOf(box: Box): Vector3[] {
  const stops = (axis: 0 | 1 | 2) => [box[axis], middleOf(box)[axis], box[axis + 3] ?? 0];
  return stops(0).flatMap((x) => stops(1).flatMap((y) => stops(2).map((z): Vector3 => [x, y, z])));
}

/** The motion events of a box that these matrices transform in turn. */
export function eventsOf(matrices: readonly Matrix[], box: Box, up: 1 | 2): MotionEvent[] {
  const pathOf = (point: Vector3) => matrices.map((matrix) => transformed(matrix, point));
  const [low, high] = [pathOf([box[0], box[1], box[2]]), pathOf([box[3], box[4], box[5]])];
  const size = Math.max(...low.map((corner, i) => vec3.distance(corner, high[i] ?? corner)));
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

/** The ranges of samples in which the transform changes, as first and last indices. */
function movingRangesOf({ times, matrices }: Trajectory, pause: number): [number, number][] {
  const stretches: [number, number][] = [];
  for (const [i, matrix] of matrices.entries()) {
    const before = matrices[i - 1] ?? matrix;
    if (matrix.every((cell, k) => Math.abs(cell - (before[k] ?? 0)) <= 1e-7 * Math.max(1e-3, Math.abs(cell))))
      continue;
    const last = stretches.at(-1);
    if (last && (times[i - 1] ?? 0) - (times[last[1]] ?? 0) < pause) last[1] = i;
    else stretches.push([i - 1, i]);
  }
  return stretches;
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

export function segmentEventsOf(trajectory: Trajectory, { up, pause }: SegmentOptions): TimedEvent[] {
  const { times, matrices, box, isCoarse, hasFullTurn } = trajectory;
  if (!matrices.every((matrix) => matrix.every(Number.isFinite))) return [];
  const stretches = movingRangesOf(trajectory, pause);
  const whole: [number, number] = [stretches[0]?.[0] ?? 0, stretches.at(-1)?.[1] ?? 0];
  if (isCoarse) {
    const spins = (event: MotionEvent): MotionEvent =>
      hasFullTurn && event.kind === "twist" ? { kind: "spin" } : event;
    return eventsOf(matrices, box, up).map(generalized).map(spins);
  }
  return (stretches.length > MAX_SEGMENTS ? [whole] : stretches).flatMap(([first, last]) =>
    eventsOf(matrices.slice(first, last + 1), box, up).map((event) => ({
      ...event,
      from: times[first],
      to: times[last],
    })),
  );
}
