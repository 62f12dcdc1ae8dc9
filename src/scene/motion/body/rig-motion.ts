import { mat4, quat, vec3 } from "gl-matrix";
import type { Prim } from "../../../usd/index.ts";
import { attempt, BrokenRig } from "../../skeleton/broken-rig.ts";
import { readSkeleton } from "../../skeleton/skeleton.ts";
import { boxAround, diagonalOf } from "../../space/box.ts";
import { identity, inverse, type Matrix, product, worldTransformsAt } from "../../space/xform-ops.ts";
import { type Changes, changesOf } from "../changes.ts";
import type { Period } from "../periods.ts";
import { keySampleTimes } from "../sample-times.ts";
import type { Trajectory } from "../trajectory.ts";
import { bodyPlanOf } from "./body-plan.ts";
import { isAtOrBelow } from "./limb-pairs.ts";
import { deformingJointsOf } from "./rig.ts";

const CHANNELS = { translations: 3, rotations: 4, scales: 3 };
/** Joints are compared with their parents at no more times than this. */
const MAX_BEND_SAMPLES = 48;
const MAX_JOINTS = 1000;

export interface JointMotion {
  readonly path: string;
  /** The most that it turns from its first pose, against its parent. */
  readonly degrees: number;
  /** The most that it slides or stretches, as a share of the rig's size. */
  readonly shift: number;
  /** Which of the body plan's legs it is in. */
  readonly leg: number | undefined;
}

export interface RigMotion {
  /** How the joint that carries all the skin moves. */
  readonly whole: Trajectory;
  /** The joints below that one that move some skin. */
  readonly joints: readonly JointMotion[];
  /** They make one line with no branches, as in a rope. */
  readonly isChain: boolean;
}

/** The joints that move skin, and the lowest that carries them all. */
function structureOf(prim: Prim) {
  const skeleton = readSkeleton(prim);
  const found = [...deformingJointsOf(prim)];
  const skin = (found.length > 0 ? found : [...skeleton.joints.keys()]).slice(0, MAX_JOINTS);
  const lines = new Set<number>();
  for (const joint of skin)
    for (let at: number | undefined = joint; at !== undefined && !lines.has(at); at = skeleton.parents[at])
      lines.add(at);
  const all = [...lines].sort((a, b) => a - b);
  const hub = all.findLast((top) => skin.every((joint) => isAtOrBelow(skeleton, joint, top)));
  return { all, hub, below: all.filter((joint) => joint > (hub ?? -1)) };
}

/** When the joints that move skin change. */
export function jointChangesOf(prim: Prim, period: Period, maxReads: number): Changes[] {
  const { animation, channelOfJoint } = readSkeleton(prim);
  const channels = structureOf(prim).all.flatMap((joint) => channelOfJoint[joint] ?? []);
  return Object.entries(CHANNELS).flatMap(([name, size]) => {
    const attribute = animation?.attribute(name);
    const elements = channels.flatMap((channel) =>
      Array.from({ length: size }, (_, i) => channel * size + i),
    );
    return attribute ? changesOf(attribute, period, { maxReads, elements, tolerance: 1e-3 }) : [];
  });
}

function partsOf(matrix: Matrix) {
  const [rotation, translation, scale] = [
    [0, 0, 0, 1],
    [0, 0, 0],
    [1, 1, 1],
  ];
  mat4.decompose(rotation, translation, scale, matrix);
  return { rotation: quat.normalize(rotation, rotation), translation, scale };
}

/** What a skeleton does in a period, without the motion of the prims above it. Undefined for a broken rig. */
export function rigMotionOf(prim: Prim, period: Period, max: number): RigMotion | undefined {
  const skeleton = readSkeleton(prim);
  const sampleTimes = keySampleTimes(skeleton.animation?.animatedAttributes ?? [], period, max);
  const poses = attempt(() => sampleTimes.times.map((time) => skeleton.pose(time)));
  if (poses instanceof BrokenRig) return undefined;
  const { all, hub = -1, below } = structureOf(prim);
  const [first = []] = poses;
  const box = boxAround(
    all.filter((joint) => joint >= hub).flatMap((joint) => first[joint]?.slice(12, 15) ?? []),
  );
  const [world, undo] = [
    worldTransformsAt(period.start)(prim),
    inverse(first[hub] ?? identity()) ?? identity(),
  ];
  const matrices = poses.map((pose) => product(world, product(pose[hub] ?? identity(), undo)));
  const legs = bodyPlanOf(prim)?.legs ?? [];
  const some = poses.filter(
    (_, i) => i % Math.ceil(poses.length / MAX_BEND_SAMPLES) === 0 || i === poses.length - 1,
  );
  const joints = below.map((joint): JointMotion => {
    const parent = skeleton.parents[joint] ?? -1;
    const locals = some.map((pose) =>
      partsOf(product(inverse(pose[parent] ?? identity()) ?? identity(), pose[joint] ?? identity())),
    );
    const [start = partsOf(identity())] = locals;
    const unit = vec3.length((first[parent] ?? identity()).slice(0, 3)) / (diagonalOf(box) || 1);
    const cosines = locals.map(({ rotation }) => Math.abs(quat.dot(rotation, start.rotation)));
    const shifts = locals.flatMap(({ translation, scale }) => [
      unit * vec3.distance(translation, start.translation),
      vec3.distance(scale, start.scale) / (vec3.length(start.scale) || 1),
    ]);
    const leg = legs.findIndex(({ root }) => isAtOrBelow(skeleton, joint, root.joint));
    return {
      path: skeleton.joints[joint] ?? "",
      degrees: (Math.acos(Math.min(1, ...cosines)) * 360) / Math.PI || 0,
      shift: Math.max(...shifts) || 0,
      leg: leg < 0 ? undefined : leg,
    };
  });
  const isChain = new Set(below.map((joint) => skeleton.parents[joint])).size === below.length;
  return { whole: { ...sampleTimes, matrices, box }, joints, isChain };
}
