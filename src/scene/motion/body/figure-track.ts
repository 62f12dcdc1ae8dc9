import { vec3 } from "gl-matrix";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import { attempt, BrokenRig } from "../../skeleton/broken-rig.ts";
import { readSkeleton } from "../../skeleton/skeleton.ts";
import type { Vector3 } from "../../space/box.ts";
import { identity, inverse, type Matrix, worldTransformsAt } from "../../space/xform-ops.ts";
import { transformed } from "../../spatial-index/gprim-instance.ts";
import { bodyPlanOf } from "./body-plan.ts";
import type { Landmark, Limb } from "./limbs.ts";

/** Where a limb's landmarks are. */
export type LimbPose = Readonly<Record<keyof Limb, Vector3>>;

/** A biped at one time, in the world, with Y up and its leg's length as the unit. */
export interface FigurePose {
  readonly legs: readonly [LimbPose, LimbPose];
  readonly arms: readonly [LimbPose, LimbPose];
}

export interface FigureTrack {
  readonly poses: readonly FigurePose[];
  /** The height of its feet in the rest pose, at each time. */
  readonly floors: readonly number[];
  /** In stage units. */
  readonly legLength: number;
}

const mapLimb = <T, U>({ root, middle, end, tip }: Readonly<Record<keyof Limb, T>>, map: (part: T) => U) => ({
  root: map(root),
  middle: map(middle),
  end: map(end),
  tip: map(tip),
});

/** Follows a biped's limbs. Undefined for any other skeleton, and for one that is flattened or broken. */
export function figureTrackOf(prim: Prim, times: readonly TimeCode[]): FigureTrack | undefined {
  const [plan, skeleton] = [bodyPlanOf(prim), readSkeleton(prim)];
  if (plan?.kind !== "biped") return undefined;
  const limbs = [...plan.legs, ...plan.arms].map((limb) =>
    mapLimb(
      limb,
      ({ joint, position }): Landmark => ({
        joint,
        position: transformed(inverse(plan.reference[joint] ?? identity()) ?? identity(), position),
      }),
    ),
  );
  const isZUp = prim.stage.metadata("upAxis") === "Z";
  const placed = (pose: readonly Matrix[], world: Matrix) =>
    limbs.map((limb) =>
      mapLimb(limb, ({ joint, position }): Vector3 => {
        const [x, y, z] = transformed(world, transformed(pose[joint] ?? identity(), position));
        return isZUp ? [x, z, -y] : [x, y, z];
      }),
    );
  const frames = attempt(() => {
    const rest = skeleton.pose();
    return times.map((time) => {
      const world = worldTransformsAt(time)(prim);
      const soles = placed(rest, world)
        .slice(0, 2)
        .flatMap(({ end, tip }) => [end[1], tip[1]]);
      return { limbs: placed(skeleton.pose(time), world), floor: Math.min(...soles) };
    });
  });
  if (frames instanceof BrokenRig) return undefined;
  const lengths = frames
    .flatMap(({ limbs: [leg] }) =>
      leg ? vec3.distance(leg.root, leg.middle) + vec3.distance(leg.middle, leg.end) : [],
    )
    .sort((a, b) => a - b);
  const legLength = lengths[lengths.length >> 1] ?? 0;
  if (!(legLength > 0 && lengths.every(Number.isFinite))) return undefined;
  const poses = frames.flatMap(({ limbs }): FigurePose[] => {
    const [a, b, c, d] = limbs.map((limb) =>
      mapLimb(limb, ([x, y, z]): Vector3 => [x / legLength, y / legLength, z / legLength]),
    );
    return a && b && c && d ? [{ legs: [a, b], arms: [c, d] }] : [];
  });
  return { poses, floors: frames.map(({ floor }) => floor / legLength), legLength };
}
