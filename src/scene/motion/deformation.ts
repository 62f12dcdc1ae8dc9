import { vec3 } from "gl-matrix";
import { asNumbers, asStrings, type Prim, type TimeCode } from "../../usd/index.ts";
import { bindingOf, positionsIn, skeletonOf } from "../skeleton/binding.ts";
import { readSkeleton } from "../skeleton/skeleton.ts";
import type { Vector3 } from "../space/box.ts";
import { boxAround, diagonalOf } from "../space/box.ts";
import { instancesMightVary, readInstances } from "../space/instancer.ts";
import { scatter } from "../space/scatter.ts";
import { type Matrix, product, worldTransformsAt } from "../space/xform-ops.ts";
import { type Changes, changesOf } from "./changes.ts";
import type { Period } from "./periods.ts";
import { keySampleTimes } from "./sample-times.ts";

const MAX_POINTS = 48;
/** The least change that counts, as a share of a gprim's size. */
const MIN_CHANGE = 0.005;
const MIN_WEIGHT_CHANGE = 0.005;
const MIN_READS = 6;
const PLACEMENT = ["positions", "orientations", "orientationsf", "scales", "protoIndices", "invisibleIds"];

/** When the blend shapes that a gprim uses change. Its animation may also drive those of others. */
export function blendShapeChangesOf(gprim: Prim, period: Period, maxReads: number): Changes | undefined {
  const skeleton = gprim.relationship("skel:blendShapeTargets") && skeletonOf(bindingOf(gprim));
  const animation = skeleton && readSkeleton(skeleton).animation;
  const weights = animation?.attribute("blendShapeWeights");
  const [all = [], own = []] = [animation?.get("blendShapes"), gprim.get("skel:blendShapes")].map(asStrings);
  const elements = positionsIn(all, own).filter((channel) => channel !== undefined);
  return weights && changesOf(weights, period, { maxReads, elements, tolerance: MIN_WEIGHT_CHANGE });
}

/** When a gprim's points change. Each key that is read is decoded whole, so the budget is in numbers. */
export function pointChangesOf(gprim: Prim, period: Period, maxNumbers: number): Changes | undefined {
  const points = gprim.attribute("points");
  if (!points?.mightVary) return undefined;
  const first = asNumbers(points.get(period.start)) ?? [];
  const maxReads = Math.max(MIN_READS, Math.floor(maxNumbers / Math.max(100, first.length)));
  const size = first.length > 0 ? diagonalOf(boxAround(first)) : 0;
  return changesOf(points, period, { maxReads, tolerance: (MIN_CHANGE / 10) * size });
}

/** Whether a gprim's points change its form, or only carry it about. */
export function deformationOf(gprim: Prim, period: Period, max: number): "shape" | "rigid" | undefined {
  const points = gprim.attribute("points");
  if (!points?.mightVary) return undefined;
  const first = asNumbers(points.get(period.start)) ?? [];
  const least = MIN_CHANGE * diagonalOf(boxAround(first));
  const at = (all: ArrayLike<number>, i: number): Vector3 => [
    all[i * 3] ?? 0,
    all[i * 3 + 1] ?? 0,
    all[i * 3 + 2] ?? 0,
  ];
  const chosen = scatter(
    new Uint32Array(first.length / 3).map((_, i) => i),
    MAX_POINTS * 8,
  );
  let hasMoved = false;
  for (const time of keySampleTimes([points], period, max).times) {
    const now = asNumbers(points.get(time)) ?? [];
    if (now.length !== first.length) return "shape";
    for (const [k, i] of chosen.entries()) {
      const apart = (j = 0) =>
        Math.abs(vec3.distance(at(now, i), at(now, j)) - vec3.distance(at(first, i), at(first, j)));
      if (apart(chosen[k >> 1]) > least || apart(chosen.at(-1 - k)) > least) return "shape";
      hasMoved ||= vec3.distance(at(now, i), at(first, i)) > least;
    }
  }
  return hasMoved ? "rigid" : undefined;
}

/** When a point instancer's copies change. With velocities, they move between keys that are the same. */
export function instancerChangesOf(instancer: Prim, period: Period, maxNumbers: number): Changes[] {
  if (!instancesMightVary(instancer)) return [];
  if (
    ["velocities", "angularVelocities"].some((name) =>
      asNumbers(instancer.get(name, period.start))?.some(Boolean),
    )
  )
    return [{ periods: [period], unread: 0 }];
  const size = 3 * (asNumbers(instancer.get("protoIndices", period.start))?.length ?? 0);
  const maxReads = Math.max(MIN_READS, Math.floor(maxNumbers / Math.max(100, size)));
  return instancer.animatedAttributes
    .filter(({ name }) => PLACEMENT.includes(name))
    .map((attribute) => changesOf(attribute, period, { maxReads }));
}

export interface InstancerMotion {
  /** The number that are shown changes. */
  readonly comeAndGo: boolean;
  /** For a sample of the copies, a world matrix at each time. Empty where they can't be followed. */
  readonly paths: readonly (readonly Matrix[])[];
  readonly isCoarse: boolean;
}

/** What a point instancer's copies do, apart from the instancer's own motion. */
export function instancerMotionOf(instancer: Prim, period: Period, max: number): InstancerMotion | undefined {
  if (!instancesMightVary(instancer)) return undefined;
  const sizeAt = (time: TimeCode) => asNumbers(instancer.get("protoIndices", time))?.length ?? 0;
  const size = sizeAt(period.start);
  const { times, isCoarse } = keySampleTimes(
    instancer.animatedAttributes,
    period,
    size > 50_000 ? Math.min(max, 3) : max,
  );
  const world = worldTransformsAt(period.start)(instancer);
  const chosen = scatter(
    new Uint32Array(size).map((_, i) => i),
    MAX_POINTS,
  );
  const frames = times.map((time) => {
    const { byPrototype, matrixOf } = readInstances(instancer, time);
    const shown = byPrototype.reduce((sum, { length }) => sum + length, 0);
    return { shown, matrices: chosen.map((i) => product(world, matrixOf(i))) };
  });
  const keepOrder = !instancer.attribute("ids")?.mightVary && times.every((time) => sizeAt(time) === size);
  return {
    comeAndGo: frames.some(({ shown }) => shown !== frames[0]?.shown),
    paths: keepOrder ? chosen.map((_, i) => frames.map(({ matrices }) => matrices[i] ?? world)) : [],
    isCoarse,
  };
}
