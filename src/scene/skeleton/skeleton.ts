import { mat4 } from "gl-matrix";
import { asNumbers, asStrings, type Prim, type TimeCode } from "../../usd/index.ts";
import { identity, inverse, type Matrix, product } from "../space/xform-ops.ts";
import { remembered } from "../traversal/inherited.ts";
import { animationOf, positionsIn } from "./binding.ts";
import { BrokenRig } from "./broken-rig.ts";

const CHANNELS = ["translations", "rotations", "scales"];

/** A joint's parent is its nearest ancestor, by path, that is a joint too. */
function parentsOf(joints: readonly string[]): (number | undefined)[] {
  const positions = new Map(joints.map((joint, i) => [joint, i]));
  return joints.map((joint) => {
    for (let end = joint.lastIndexOf("/"); end > 0; end = joint.lastIndexOf("/", end - 1)) {
      const parent = positions.get(joint.slice(0, end));
      if (parent !== undefined) return parent;
    }
    return undefined;
  });
}

/** Undefined where the channels don't fit the animation's joints, which leaves the skeleton at rest. */
function animatedTransforms(animation: Prim, count: number, time: TimeCode): Matrix[] | undefined {
  const [translations, rotations, scales] = CHANNELS.map((name) => asNumbers(animation.get(name, time)));
  if (translations?.length !== count * 3 || rotations?.length !== count * 4 || scales?.length !== count * 3)
    return undefined;
  return Array.from({ length: count }, (_, i) => {
    const [w = 1, ...axis] = rotations.slice(i * 4, i * 4 + 4);
    const [translation, scale] = [translations, scales].map((all) => [...all.slice(i * 3, i * 3 + 3)]);
    const matrix = identity();
    mat4.fromRotationTranslationScale(matrix, [...axis, w], translation ?? [], scale ?? []);
    return matrix;
  });
}

/** A Skeleton prim with its animation. Its methods throw a `BrokenRig`. */
export class Skeleton {
  readonly joints: readonly string[];
  readonly animation: Prim | undefined;
  readonly parents: readonly (number | undefined)[];
  private readonly animatedJoints: readonly string[];
  readonly channelOfJoint: readonly (number | undefined)[];
  private rest: readonly Matrix[] | undefined;
  private unbind: readonly Matrix[] | undefined;
  /** Kept because a skeleton's meshes all ask for the same time. */
  private latest: { time: TimeCode; transforms: readonly Matrix[] } | undefined;

  constructor(readonly prim: Prim) {
    this.joints = asStrings(prim.get("joints")) ?? [];
    this.parents = parentsOf(this.joints);
    this.animation = animationOf(prim);
    this.animatedJoints = asStrings(this.animation?.get("joints")) ?? [];
    this.channelOfJoint = positionsIn(this.animatedJoints, this.joints);
  }

  get mightVary(): boolean {
    return CHANNELS.some((name) => this.animation?.attribute(name)?.mightVary);
  }

  /** Each joint's transform in the skeleton's space; with no time, at rest. */
  pose(time?: TimeCode): Matrix[] {
    const { animation, animatedJoints, joints, prim } = this;
    const animated =
      animation && time !== undefined
        ? animatedTransforms(animation, animatedJoints.length, time)
        : undefined;
    const pose: Matrix[] = [];
    for (const [i, parent] of this.parents.entries()) {
      const local = animated?.[this.channelOfJoint[i] ?? -1] ?? this.restTransform(i);
      const above = parent === undefined ? identity() : pose[parent];
      if (!above) throw new BrokenRig(`${prim.path} lists the joint ${joints[i]} before its parent`);
      pose.push(product(above, local));
    }
    return pose;
  }

  /** For each joint, what takes a point from where it was bound to where it is in the skeleton's space. */
  skinningTransforms(time: TimeCode): readonly Matrix[] {
    this.unbind ??= this.matrices("bindTransforms").map((bind) => inverse(bind) ?? identity());
    if (this.latest?.time !== time) {
      const transforms = this.pose(time).map((joint, i) => product(joint, this.unbind?.[i] ?? identity()));
      this.latest = { time, transforms };
    }
    return this.latest.transforms;
  }

  private restTransform(joint: number): Matrix {
    this.rest ??= this.matrices("restTransforms");
    return this.rest[joint] ?? identity();
  }

  private matrices(name: string): Matrix[] {
    const { prim, joints } = this;
    const cells = asNumbers(prim.get(name)) ?? [];
    if (cells.length !== joints.length * 16)
      throw new BrokenRig(`${prim.path} has ${joints.length} joints but ${cells.length / 16} ${name}`);
    return joints.map((_, i) => [...cells.slice(i * 16, i * 16 + 16)]);
  }
}

export const readSkeleton = remembered((prim) => new Skeleton(prim));
