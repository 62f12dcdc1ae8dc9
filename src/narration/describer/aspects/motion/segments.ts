import { vec3 } from "gl-matrix";
import { chainsOf, middleOf, type Trajectory, transformed } from "../../../../scene/index.ts";
import type { TimeCode } from "../../../../usd/index.ts";
import { eventsOf, generalized, sizeOf } from "./rigid-events.ts";
import type { MotionKind, TimedEvent } from "./types.ts";

/** A pause of this many seconds ends an event. */
export const PAUSE_SECONDS = 0.5;
/** More than `MAX_QUICK` events that each start within this many seconds of the last are too quick to tell apart. */
export const QUICK_SECONDS = 2;
const MAX_QUICK = 3;
/** An object that stays within this share of its size, or of a radian, is at rest. Simulations never quite settle. */
const REST = 0.002;
/** Where samples are sparse, fewer than this may agree by chance. */
const MIN_COARSE_REST = 6;

export interface SegmentOptions {
  readonly up: 1 | 2;
  /** In time codes. */
  readonly second: number;
}

type Range = readonly [first: number, last: number];

/** Travel, turning and growth each start and stop in their own time. Values are relative to the object's size. */
function channelsOf({ matrices, box }: Trajectory): [MotionKind, number[][]][] {
  const centres = matrices.map((matrix) => transformed(matrix, middleOf(box)));
  const reach = centres.reduce((most, at) => Math.max(most, vec3.distance(at, centres[0] ?? at)), 0);
  const size = sizeOf(matrices, box) || reach || 1;
  const axes = matrices.map((matrix) => [0, 4, 8].map((at) => matrix.slice(at, at + 3)));
  const scales = axes.map((each) => each.map((axis) => vec3.length(axis)));
  const largest = [0, 1, 2].map((axis) =>
    scales.reduce((most, scale) => Math.max(most, scale[axis] ?? 0), 0),
  );
  return [
    ["move", centres.map((centre) => centre.map((at) => at / size))],
    ["twist", axes.map((each) => each.flatMap((axis) => [...vec3.normalize([0, 0, 0], axis)]))],
    ["stretch", scales.map((scale) => scale.map((by, axis) => by / (largest[axis] || 1)))],
  ];
}

/** The ranges of samples between rests. */
function movingRanges(
  values: readonly (readonly number[])[],
  times: readonly TimeCode[],
  pause: number,
  minSamples: number,
): Range[] {
  const apart = (i: number, j: number) =>
    (values[i] ?? []).reduce((most, value, k) => Math.max(most, Math.abs(value - (values[j]?.[k] ?? 0))), 0);
  const lasts = (i: number, j: number) => (times[j] ?? 0) - (times[i] ?? 0);
  const last = values.length - 1;
  const reach = values.reduce((most, _, i) => Math.max(most, apart(0, i)), 0);
  if (reach < 1e-7) return [];
  // Motion that is slow but steady must not pass for a series of rests.
  const tolerance = Math.min(REST, (reach * Math.min(1, pause / lasts(0, last))) / 4);
  const ranges: Range[] = [];
  let from = 0;
  for (let i = 0; i <= last; ) {
    let j = i;
    while (j < last && apart(i, j + 1) <= tolerance) j++;
    const isStillAtEdge = (i === 0 || j === last) && apart(i, j) < tolerance / 10;
    if (j - i + 1 >= minSamples && (lasts(i, j) >= pause || isStillAtEdge)) {
      if (i > from) ranges.push([from, i]);
      from = j;
    }
    i = j + 1;
  }
  return from < last ? [...ranges, [from, last]] : ranges;
}

/** The events of a trajectory, each with the time at which it starts and ends. */
export function segmentEventsOf(trajectory: Trajectory, { up, second }: SegmentOptions): TimedEvent[] {
  const { times, matrices, box, isCoarse, hasFullTurn } = trajectory;
  if (!matrices.every((matrix) => matrix.every(Number.isFinite))) return [];
  const [timeAt, pause] = [(i: number) => times[i] ?? 0, PAUSE_SECONDS * second];

  function eventsIn([first, last]: Range, family: MotionKind): TimedEvent[] {
    const [event] = eventsOf(matrices.slice(first, last + 1), box, up).filter(
      (each) => generalized(each).kind === family,
    );
    const [from, to] = [timeAt(first), timeAt(last)];
    if (!event || !isCoarse) return event ? [{ ...event, from, to }] : [];
    const kind = hasFullTurn && family === "twist" ? "spin" : family;
    const isVague = first > 0 && timeAt(first + 1) - from > pause;
    return [{ kind, from: isVague ? timeAt(first + 1) : from, to, isVague }];
  }

  return channelsOf(trajectory).flatMap(([family, values]) =>
    chainsOf(
      movingRanges(values, times, pause, isCoarse ? MIN_COARSE_REST : 1),
      ([before], [first]) => timeAt(first) - timeAt(before) < QUICK_SECONDS * second,
    )
      .flatMap((chain): Range[] =>
        chain.length > MAX_QUICK ? [[chain[0]?.[0] ?? 0, chain.at(-1)?.[1] ?? 0]] : chain,
      )
      .flatMap((range) => eventsIn(range, family)),
  );
}
