import { vec3 } from "gl-matrix";
import type { Prim } from "../../../usd/index.ts";
import { attempt, BrokenRig } from "../../skeleton/broken-rig.ts";
import { readSkeleton } from "../../skeleton/skeleton.ts";
import { boxAround, diagonalOf } from "../../space/box.ts";
import { jitter } from "../../space/scatter.ts";
import { identity, inverse, type Matrix, product, worldTransformsAt } from "../../space/xform-ops.ts";
import { remembered } from "../../traversal/inherited.ts";
import type { Period } from "../periods.ts";
import { keySampleTimes } from "../sample-times.ts";

const SAMPLES = 16;
/** An attached prim may slip by this share of the rig's size, or of a radian: the two are interpolated apart. */
const MAX_SLIP = 0.02;

const column = (matrix: Matrix, at: number) => matrix.slice(at, at + 3);

function isSamePlace(a: Matrix, b: Matrix, size: number): boolean {
  const slip = (at: number) => vec3.distance(column(a, at), column(b, at));
  return (
    slip(12) <= MAX_SLIP * size &&
    [0, 4, 8].every((at) => slip(at) <= 3 * MAX_SLIP * vec3.length(column(a, at)))
  );
}

/**
 * Tells whether a prim keeps its place on one of a skeleton's joints, as a sword in a hand does. Exporters bake that
 * into the prim's transform, or repeat the joints as transforms, so only the motion shows it.
 */
export function attachmentTest(timeline: Period): (prim: Prim, skeleton: Prim, moving: Period) => boolean {
  const placesAt = (times: readonly number[]) => times.map((time) => worldTransformsAt(time));
  const timesOf = remembered((skeleton) => {
    const { animation } = readSkeleton(skeleton);
    const { times } = keySampleTimes(animation?.animatedAttributes ?? [], timeline, SAMPLES / 2);
    return times;
  });
  const jointsAt = (skeleton: Prim, times: readonly number[]) =>
    times.map((time) => {
      const world = worldTransformsAt(time)(skeleton);
      return readSkeleton(skeleton)
        .pose(time)
        .map((joint) => product(world, joint));
    });
  const known = remembered((skeleton) => attempt(() => jointsAt(skeleton, timesOf(skeleton))));

  function carriers(
    prim: Prim,
    times: readonly number[],
    poses: readonly Matrix[][],
    joints: readonly number[],
  ) {
    const places = placesAt(times).map((worldOf) => worldOf(prim));
    const [[place = identity()], [pose = []]] = [places, poses];
    const size = diagonalOf(boxAround(pose.flatMap((joint) => column(joint, 12))));
    return joints.filter((joint) => {
      const offset = product(inverse(pose[joint] ?? identity()) ?? identity(), place);
      return places.every((at, i) => isSamePlace(at, product(poses[i]?.[joint] ?? identity(), offset), size));
    });
  }

  return (prim, skeleton, { start, end }) => {
    const poses = known(skeleton);
    if (poses instanceof BrokenRig) return false;
    const joints = carriers(prim, timesOf(skeleton), poses, [...(poses[0] ?? []).keys()]);
    if (joints.length === 0) return false;
    // A prim that moves only briefly seems at other times to be fixed to any joint that stays still.
    const times = Array.from(
      { length: SAMPLES },
      (_, i) => start + ((i + jitter(i)) / SAMPLES) * (end - start),
    );
    const during = jointsAt(skeleton, times);
    const moves = (joint: number) =>
      during.some((pose) =>
        pose[joint]?.some((cell, k) => Math.abs(cell - (during[0]?.[joint]?.[k] ?? 0)) > 1e-6),
      );
    return carriers(prim, times, during, joints).some(moves);
  };
}
