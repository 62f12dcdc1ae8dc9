import { vec3 } from "gl-matrix";
import { asNumbers, type Prim } from "../../../usd/index.ts";
import { attempt, BrokenRig } from "../../skeleton/broken-rig.ts";
import { readSkeleton, type Skeleton } from "../../skeleton/skeleton.ts";
import type { Vector3 } from "../../space/box.ts";
import { scatter } from "../../space/scatter.ts";
import { type Matrix, product, worldTransformsAt } from "../../space/xform-ops.ts";
import { remembered } from "../../traversal/inherited.ts";
import { isAtOrBelow, type JointTree, type LimbPair, limbPairsOf, positionOf } from "./limb-pairs.ts";
import { armAlong, between, type Limb, legAlong, lengthOf, midpoint, unit } from "./limbs.ts";
import { deformingJointsOf, rigsUnder } from "./rig.ts";

const MAX_JOINTS = 1000;
const MAX_PAIRS = 12;
/** The cosine of the largest angle between a leg and straight down. */
const MIN_DOWNWARD = 0.75;

/** What a skeleton's structure and reference pose show of a body. Names play no part. */
export interface BodyPlan {
  /** A biped has an upright torso, two legs and two arms. A quadruped has a level one, and four legs. */
  readonly kind: "biped" | "quadruped";
  /** In pairs. */
  readonly legs: readonly Limb[];
  readonly arms: readonly Limb[];
  /** The highest joint of a biped's neck and head. */
  readonly head: number | undefined;
  /** Each joint's transform in the pose that the limbs' positions are from. */
  readonly reference: readonly Matrix[];
}

type Shape = Omit<BodyPlan, "reference">;

const centreOf = (tree: JointTree, { chains }: LimbPair, at: number) =>
  midpoint(positionOf(tree, chains[0].at(at)), positionOf(tree, chains[1].at(at)));

const centreOfLimbs = ([a, b]: readonly Limb[], part: keyof Limb): Vector3 =>
  a && b ? midpoint(a[part].position, b[part].position) : [0, 0, 0];

/** A pair as legs, if both reach down for most of their length. */
function legsOf(tree: JointTree, { chains }: LimbPair, down: Vector3): Limb[] | undefined {
  const legs = chains.flatMap((chain) => legAlong(tree, chain, down) ?? []);
  const reachesDown = (leg: Limb) =>
    vec3.dot(between(leg.root.position, leg.end.position), down) > MIN_DOWNWARD * lengthOf(leg);
  return legs.length === 2 && legs.every(reachesDown) ? legs : undefined;
}

function bipedOf(
  tree: JointTree,
  lower: LimbPair,
  upper: LimbPair,
  skin: readonly number[],
): Shape | undefined {
  const arms = upper.chains.flatMap((chain) => armAlong(tree, chain) ?? []);
  const shoulders = centreOfLimbs(arms, "root");
  const down = unit(between(shoulders, centreOf(tree, lower, 1)));
  const legs = legsOf(tree, lower, down);
  if (!legs?.[0] || !arms[0] || arms.length !== 2) return undefined;
  const depthOf = (position: Vector3) => vec3.dot(between(shoulders, position), down);
  const [torso, leg, arm] = [depthOf(centreOfLimbs(legs, "root")), lengthOf(legs[0]), lengthOf(arms[0])];
  const spine = unit(between(shoulders, centreOfLimbs(legs, "root")));
  const isProportioned = leg > 0.4 * torso && leg < 5 * torso && arm > 0.3 * torso && arm > 0.25 * leg;
  // A fish's fins or a flying dragon's legs also trail along the spine, but a tail goes on beyond them.
  const soles = depthOf(centreOfLimbs(legs, "tip"));
  const standsOnFeet = skin.every((joint) => depthOf(positionOf(tree, joint)) < soles + 0.6 * leg);
  if (!isProportioned || !standsOnFeet || !legsOf(tree, lower, spine)) return undefined;
  const [first = 0, second = 0] = upper.chains.map(([top = 0]) => top);
  const [head] = skin
    .filter((joint) => isAtOrBelow(tree, joint, tree.parents[first] ?? -1))
    .filter((joint) => !isAtOrBelow(tree, joint, first) && !isAtOrBelow(tree, joint, second))
    .filter((joint) => depthOf(positionOf(tree, joint)) < 0)
    .sort((a, b) => depthOf(positionOf(tree, a)) - depthOf(positionOf(tree, b)));
  return { kind: "biped", legs, arms, head };
}

function quadrupedOf(tree: JointTree, first: LimbPair, second: LimbPair): Shape | undefined {
  const stance = unit(between(centreOf(tree, first, -1), centreOf(tree, second, -1)));
  const drop = between(
    midpoint(centreOf(tree, first, 0), centreOf(tree, second, 0)),
    midpoint(centreOf(tree, first, -1), centreOf(tree, second, -1)),
  );
  const along = vec3.dot(drop, stance);
  const down = unit(between([stance[0] * along, stance[1] * along, stance[2] * along], drop));
  const [fore, hind] = [legsOf(tree, first, down), legsOf(tree, second, down)];
  if (!fore || !hind || second.length < 0.55 * first.length) return undefined;
  const back = between(centreOfLimbs(fore, "root"), centreOfLimbs(hind, "root"));
  const isLevel = Math.abs(vec3.dot(unit(back), down)) < 0.5 && vec3.length(back) > 0.4 * first.length;
  return isLevel ? { kind: "quadruped", legs: [...fore, ...hind], arms: [], head: undefined } : undefined;
}

/** Arms branch from the spine before antennae, ears or plaits do, which may be longer. */
function bipedOn(tree: JointTree, lower: LimbPair, pairs: readonly LimbPair[], skin: readonly number[]) {
  const hubOf = ({ chains }: LimbPair) => tree.parents[chains[0][0] ?? 0] ?? -1;
  const uppers = pairs.filter((upper) => upper !== lower && bipedOf(tree, lower, upper, skin));
  const [upper] = uppers
    .filter(({ length }) => length > 0.4 * (uppers[0]?.length ?? 0))
    .sort((a, b) => hubOf(a) - hubOf(b));
  return upper && bipedOf(tree, lower, upper, skin);
}

/** Whether a body stands on more pairs than its plan has, as a centaur or an insect does. */
function hasMoreLegs(tree: JointTree, { legs }: Shape, pairs: readonly LimbPair[]): boolean {
  const [feet, hips] = [centreOfLimbs(legs, "end"), centreOfLimbs(legs, "root")];
  const [down, height] = [unit(between(hips, feet)), vec3.distance(hips, feet)];
  return pairs.some((pair) => {
    const others = legsOf(tree, pair, down) ?? [];
    const isNew = ({ end }: Limb) =>
      legs.every((leg) => vec3.distance(leg.end.position, end.position) > 0.5 * height);
    const depth = vec3.dot(between(feet, centreOfLimbs(others, "end")), down);
    return others.length > 0 && others.every(isNew) && depth > -0.2 * height;
  });
}

function shapeOf(tree: JointTree, deforming: ReadonlySet<number>, isDown: (leg: Limb) => boolean) {
  const all = limbPairsOf(tree).slice(0, MAX_PAIRS);
  const skinned = all.filter(({ chains }) => chains[0].some((joint) => deforming.has(joint)));
  // Parts may hang from joints rather than be skinned, and then weights can't tell limbs from controls.
  const [pairs, skin] = skinned.length > 1 ? [skinned, [...deforming]] : [all, [...tree.parents.keys()]];
  const shape = [
    ...pairs.flatMap((first, i) => pairs.slice(i + 1).map((second) => quadrupedOf(tree, first, second))),
    ...pairs.map((lower) => bipedOn(tree, lower, pairs, skin)),
  ].find((each) => each?.legs.every(isDown));
  return shape && !hasMoreLegs(tree, shape, pairs) ? shape : undefined;
}

const originOf = (matrix: Matrix | undefined): Vector3 => [
  matrix?.[12] ?? 0,
  matrix?.[13] ?? 0,
  matrix?.[14] ?? 0,
];

/** Converters leave the joints that no point follows at the origin, so those are put where their parents are. */
function bindPoseOf({ prim, parents }: Skeleton): Matrix[] | undefined {
  const cells = asNumbers(prim.get("bindTransforms")) ?? [];
  if (cells.length !== parents.length * 16) return undefined;
  const pose: Matrix[] = [];
  for (const [i, parent] of parents.entries()) {
    const matrix = [...cells.slice(i * 16, i * 16 + 16)];
    pose.push((originOf(matrix).every((at) => at === 0) && pose[parent ?? -1]) || matrix);
  }
  return pose;
}

function planOf(prim: Prim): BodyPlan | undefined {
  const skeleton = readSkeleton(prim);
  if (skeleton.joints.length > MAX_JOINTS) return undefined;
  const keys = skeleton.animation?.attribute("rotations")?.keyTimes ?? [];
  const poses = [undefined, ...scatter(keys, 4)].map((time) => {
    const world = worldTransformsAt(time ?? keys[0] ?? 0)(prim);
    return skeleton.pose(time).map((joint) => product(world, joint));
  });
  const up = prim.stage.metadata("upAxis") === "Z" ? 2 : 1;
  // The bind pose may lie in any direction, so which way is down comes from the poses that are drawn.
  const isDown = ({ root, middle, end }: Limb) =>
    poses.some((pose) => {
      const foot = end.joint === root.joint ? middle : end;
      return unit(between(originOf(pose[root.joint]), originOf(pose[foot.joint])))[up] < -0.6;
    });
  for (const reference of [bindPoseOf(skeleton), poses[0]].filter((pose) => pose !== undefined)) {
    const tree = { parents: skeleton.parents, positions: reference.map(originOf) };
    const shape = shapeOf(tree, deformingJointsOf(prim), isDown);
    if (shape) return { ...shape, reference };
  }
  return undefined;
}

/** Undefined for a skeleton that is not plainly a biped's or a quadruped's. */
export const bodyPlanOf = remembered((skeleton: Prim): BodyPlan | undefined => {
  const plan = attempt(() => planOf(skeleton));
  return plan instanceof BrokenRig ? undefined : plan;
});

/** The body plan of the one skeleton that bends the gprims at or below a prim. */
export function bodyPlanUnder(prim: Prim): BodyPlan | undefined {
  const [skeleton, other] = rigsUnder(prim).keys();
  return skeleton && !other ? bodyPlanOf(skeleton) : undefined;
}
