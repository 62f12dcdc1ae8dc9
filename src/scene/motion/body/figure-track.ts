import { vec3 } from "gl-matrix";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import { attempt, BrokenRig } from "../../skeleton/broken-rig.ts";
import { readSkeleton } from "../../skeleton/skeleton.ts";
import type { Vector3 } from "../../space/box.ts";
import { identity, inverse, type Matrix, product, worldTransformsAt } from "../../space/xform-ops.ts";
import { transformed } from "../../spatial-index/gprim-instance.ts";
import { bodyPlanOf } from "./body-plan.ts";
import { type Landmark, type Limb, unit } from "./limbs.ts";

/** Where a limb's landmarks are. */
export type LimbPose = Readonly<Record<keyof Limb, Vector3>>;

/** A biped at one time, in the world, with Y up and its leg's length as the unit. */
export interface FigurePose {
  readonly legs: readonly [LimbPose, LimbPose];
  readonly arms: readonly [LimbPose, LimbPose];
  /** Two unit vectors that turn with the head. None if it has no head. */
  readonly head: readonly Vector3[];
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

const axisOf = (matrix: Matrix, at: number): Vector3 => [
  matrix[at] ?? 0,
  matrix[at + 1] ?? 0,
  matrix[at + 2] ?? 0,
];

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
  const withYUp = ([x, y, z]: Vector3): Vector3 => (isZUp ? [x, z, -y] : [x, y, z]);
  const placed = (pose: readonly Matrix[], world: Matrix) =>
    limbs.map((limb) =>
      mapLimb(limb, ({ joint, position }) =>
        withYUp(transformed(world, transformed(pose[joint] ?? identity(), position))),
      ),
    );
  const frames = attempt(() => {
    const rest = skeleton.pose();
    return times.map((time) => {
      const world = worldTransformsAt(time)(prim);
      const soles = placed(rest, world)
        .slice(0, 2)
        .flatMap(({ end, tip }) => [end[1], tip[1]]);
      const pose = skeleton.pose(time);
      const axes = pose[plan.head ?? -1];
      const head = (axes ? [0, 4] : []).map((at) =>
        unit(withYUp(axisOf(product(world, axes ?? identity()), at))),
      );
      return { limbs: placed(pose, world), head, floor: Math.min(...soles) };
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
  const poses = frames.flatMap(({ limbs, head }): FigurePose[] => {
    const [a, b, c, d] = limbs.map((limb) =>
      mapLimb(limb, ([x, y, z]): Vector3 => [x / legLength, y / legLength, z / legLength]),
    );
    return a && b && c && d ? [{ legs: [a, b], arms: [c, d], head }] : [];
  });
  return { poses, floors: frames.map(({ floor }) => floor / legLength), legLength };
}
