import { vec3 } from "gl-matrix";
import type { Vector3 } from "../../space/box.ts";

/** Matching bones may differ by this share of their length. */
const LENGTH_TOLERANCE = 0.2;
const MAX_SIBLINGS = 40;
const MAX_CHAIN = 24;

/** A skeleton's joints in one pose. Parents come before their children. */
export interface JointTree {
  readonly parents: readonly (number | undefined)[];
  readonly positions: readonly Vector3[];
}

/** Two chains of joints that start from one parent and have bones of the same lengths. */
export interface LimbPair {
  readonly chains: readonly [readonly number[], readonly number[]];
  /** Of one chain, along its bones. */
  readonly length: number;
}

export const positionOf = ({ positions }: JointTree, joint: number | undefined): Vector3 =>
  positions[joint ?? -1] ?? [0, 0, 0];

export function isAtOrBelow({ parents }: Pick<JointTree, "parents">, joint: number, top: number): boolean {
  let at: number | undefined = joint;
  while (at !== undefined && at > top) at = parents[at];
  return at === top;
}

/** The pairs of limbs, longest first. Bone lengths are compared, not positions, because a rest pose may be lopsided. */
export function limbPairsOf(tree: JointTree): LimbPair[] {
  const children = new Map<number | undefined, number[]>();
  for (const [joint, parent] of tree.parents.entries())
    if (!children.get(parent)?.push(joint)) children.set(parent, [joint]);
  const below = (joint: number | undefined) => (children.get(joint) ?? []).slice(0, MAX_SIBLINGS);
  const apart = (a: number, b: number | undefined) => vec3.distance(positionOf(tree, a), positionOf(tree, b));
  const bone = (joint: number) => apart(joint, tree.parents[joint]);
  const areAlike = (a: number, b: number) =>
    Math.abs(bone(a) - bone(b)) <= LENGTH_TOLERANCE * Math.max(bone(a), bone(b)) + 1e-6;

  function longestMatch(a: number, b: number, depth: number): LimbPair {
    let best: LimbPair = { chains: [[], []], length: 0 };
    for (const first of depth < MAX_CHAIN ? below(a) : []) {
      for (const second of below(b).filter((joint) => areAlike(first, joint))) {
        const { chains, length } = longestMatch(first, second, depth + 1);
        const total = length + Math.min(bone(first), bone(second));
        if (total > best.length) best = { chains, length: total };
      }
    }
    return {
      ...best,
      chains: [
        [a, ...best.chains[0]],
        [b, ...best.chains[1]],
      ],
    };
  }

  /** Mirrored limbs lie to either side of their parent, unlike two fingers, or a leg and its IK copy. */
  function areMirrored({ chains: [first, second], length }: LimbPair): boolean {
    const hub = tree.parents[first[0] ?? 0];
    const [a = 0, b = 0] = [first[1], second[1]];
    const isEven = hub === undefined || Math.abs(apart(a, hub) - apart(b, hub)) < 0.15 * length;
    return length > 0 && isEven && apart(a, b) > 0.05 * length;
  }

  const found = [...children.keys()]
    .flatMap((parent) =>
      below(parent).flatMap((a, i, siblings) =>
        siblings.slice(i + 1).flatMap((b) => (areAlike(a, b) ? longestMatch(a, b, 1) : [])),
      ),
    )
    .filter(areMirrored)
    .sort((a, b) => b.length - a.length);
  const pairs: LimbPair[] = [];
  for (const pair of found) {
    const taken = pairs.flatMap(({ chains }) => chains.map(([top = 0]) => top));
    if (!pair.chains.some(([top = 0]) => taken.some((other) => isAtOrBelow(tree, top, other))))
      pairs.push(pair);
  }
  return pairs;
}
