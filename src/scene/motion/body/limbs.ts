import { vec3 } from "gl-matrix";
import type { Vector3 } from "../../space/box.ts";
import { type JointTree, positionOf } from "./limb-pairs.ts";

/** A point that a joint carries, and where it is in the reference pose. */
export interface Landmark {
  readonly joint: number;
  readonly position: Vector3;
}

/** A leg's hip, knee, ankle and toe, or an arm's shoulder, elbow, wrist and fingertip. */
export interface Limb {
  readonly root: Landmark;
  readonly middle: Landmark;
  readonly end: Landmark;
  readonly tip: Landmark;
}

/** An ankle is within this share of the leg's height from its lowest joint. */
const ANKLE_HEIGHT = 0.3;
/** Collarbones and fingers are less than this share of an arm's longest bone. */
const LONG_BONE = 0.62;

export const between = (from: Vector3, to: Vector3): Vector3 => [
  to[0] - from[0],
  to[1] - from[1],
  to[2] - from[2],
];

export const midpoint = (a: Vector3, b: Vector3): Vector3 => [
  (a[0] + b[0]) / 2,
  (a[1] + b[1]) / 2,
  (a[2] + b[2]) / 2,
];

export function unit([x, y, z]: Vector3): Vector3 {
  const length = Math.hypot(x, y, z) || 1;
  return [x / length, y / length, z / length];
}

/** Where a hand or foot is an IK target, the chain stops at the elbow or knee. The missing bone is then like the last. */
function limbAlong(marks: readonly Landmark[], first: number, last: number): Limb | undefined {
  const [root, end, tip] = [marks[first], marks[last], marks.at(-1)];
  if (!root || !end || !tip || last <= first) return undefined;
  const centre = midpoint(root.position, end.position);
  const [middle] = marks
    .slice(first + 1, last)
    .sort((a, b) => vec3.distance(a.position, centre) - vec3.distance(b.position, centre));
  if (middle) return { root, middle, end, tip };
  if (vec3.distance(tip.position, end.position) > 0)
    return { root, middle: end, end: marks[last + 1] ?? tip, tip };
  const beyond = { joint: end.joint, position: between(between(end.position, root.position), end.position) };
  return { root, middle: end, end: beyond, tip: beyond };
}

const marksOf = (tree: JointTree, chain: readonly number[]): Landmark[] =>
  chain.map((joint) => ({ joint, position: positionOf(tree, joint) }));

const bonesOf = (marks: readonly Landmark[]): Vector3[] =>
  marks.slice(1).map(({ position }, i) => between(marks[i]?.position ?? position, position));

/** A chain as a leg. Bones before the thigh, such as half a pelvis, don't point down. */
export function legAlong(tree: JointTree, chain: readonly number[], down: Vector3): Limb | undefined {
  const marks = marksOf(tree, chain);
  const hip = bonesOf(marks).findIndex((bone) => vec3.dot(unit(bone), down) > 0.6);
  const depths = marks.map(({ position }) => vec3.dot(position, down));
  const [top = 0, bottom] = [depths[hip], Math.max(...depths)];
  const ankle = depths.findIndex((depth, i) => i > hip && bottom - depth <= ANKLE_HEIGHT * (bottom - top));
  const leg = limbAlong(marks, hip, ankle);
  if (!leg || leg.end.joint !== leg.middle.joint) return leg;
  // One bone is a fin or an ear, unless a loose foot lies under it, about as far again.
  const thigh = vec3.distance(leg.root.position, leg.middle.position);
  const isUnder = ({ position }: Landmark) => {
    const offset = between(leg.root.position, position);
    const depth = vec3.dot(offset, down);
    return depth > 1.6 * thigh && depth < 3 * thigh && vec3.length(offset) < 1.03 * depth;
  };
  const offCourse = ({ position }: Landmark) => vec3.distance(position, leg.end.position);
  const [foot] = marksOf(tree, [...tree.positions.keys()])
    .filter(isUnder)
    .sort((a, b) => offCourse(a) - offCourse(b));
  return foot && { ...leg, end: foot, tip: foot };
}

/** A chain as an arm. Its upper arm and forearm are the longest two bones in a row. */
export function armAlong(tree: JointTree, chain: readonly number[]): Limb | undefined {
  const marks = marksOf(tree, chain);
  const lengths = bonesOf(marks).map((bone) => vec3.length(bone));
  const shorter = lengths.slice(1).map((length, i) => Math.min(length, lengths[i] ?? 0));
  const upper = shorter.indexOf(Math.max(...shorter));
  const total = lengths.reduce((a, b) => a + b, 0);
  if ((shorter[upper] ?? 0) > 0.2 * total) return limbAlong(marks, upper, upper + 2);
  // Twist bones split the upper arm and the forearm.
  const isLong = (length: number) => length >= LONG_BONE * Math.max(...lengths);
  return limbAlong(marks, lengths.findIndex(isLong), lengths.findLastIndex(isLong) + 1);
}

export const lengthOf = ({ root, middle, end }: Limb): number =>
  vec3.distance(root.position, middle.position) + vec3.distance(middle.position, end.position);
