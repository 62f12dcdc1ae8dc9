import { mat4, quat, vec3 } from "gl-matrix";
import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import { bindingOf, skeletonOf } from "../skeleton/binding.ts";
import { attempt, BrokenRig } from "../skeleton/broken-rig.ts";
import { readSkeleton } from "../skeleton/skeleton.ts";
import type { Vector3 } from "../space/box.ts";
import { boxAround, diagonalOf } from "../space/box.ts";
import { instancesMightVary, readInstances } from "../space/instancer.ts";
import { scatter } from "../space/scatter.ts";
import { identity, inverse, type Matrix, product, worldTransformsAt } from "../space/xform-ops.ts";
import { keySampleTimes, type Period } from "./sample-times.ts";

const MAX_POINTS = 48;
/** The least change that counts, as a share of a gprim's size. */
const MIN_CHANGE = 0.005;

/** Whether a gprim's points or blend shapes change its form, or only carry it about. */
export function deformationOf(gprim: Prim, period: Period, max: number): "shape" | "rigid" | undefined {
  const skeleton = gprim.relationship("skel:blendShapeTargets") && skeletonOf(bindingOf(gprim));
  const weights = skeleton && readSkeleton(skeleton).animation?.attribute("blendShapeWeights");
  if (weights?.mightVary) {
    const poses = keySampleTimes([weights], period, max).times.map((time) =>
      asNumbers(weights.get(time))?.join(),
    );
    if (new Set(poses).size > 1) return "shape";
  }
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

function rotationOf(matrix: Matrix): quat {
  const rotation = [0, 0, 0, 1];
  mat4.decompose(rotation, [0, 0, 0], [0, 0, 0], matrix);
  return quat.normalize(rotation, rotation);
}

/** For each joint's path, the most degrees by which it bends from its first pose. Undefined if all stay put. */
export function bendsOf(prim: Prim, period: Period, max: number): Map<string, number> | undefined {
  const skeleton = readSkeleton(prim);
  if (!skeleton.mightVary) return undefined;
  const { times } = keySampleTimes(skeleton.animation?.animatedAttributes ?? [], period, max);
  const poses = attempt(() => times.map((time) => skeleton.pose(time)));
  if (poses instanceof BrokenRig) return undefined;
  const [first = []] = poses;
  const isStill = poses.every((pose) => pose.every((joint, i) => mat4.equals(joint, first[i] ?? joint)));
  if (isStill) return undefined;
  const positions = new Map(skeleton.joints.map((joint, i) => [joint, i]));
  return new Map(
    skeleton.joints.map((joint, i) => {
      const parent = positions.get(joint.slice(0, Math.max(0, joint.lastIndexOf("/")))) ?? -1;
      const turns = poses.map((pose) =>
        rotationOf(product(inverse(pose[parent] ?? identity()) ?? identity(), pose[i] ?? identity())),
      );
      const cosines = turns.map((turn) => Math.abs(quat.dot(turn, turns[0] ?? turn)));
      return [joint, (Math.acos(Math.min(1, ...cosines)) * 360) / Math.PI || 0];
    }),
  );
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
