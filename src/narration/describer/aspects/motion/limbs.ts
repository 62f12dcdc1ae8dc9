import { readableName } from "../../../readable-name.ts";
import type { MotionEvent } from "./types.ts";

/** What riggers call the joints of each part of a body. */
const LIMBS = Object.entries({
  leg: "leg upleg thigh knee shin calf ankle foot toe",
  arm: "arm forearm upperarm lowerarm shoulder elbow clavicle",
  hand: "hand wrist finger thumb",
  head: "head",
  neck: "neck",
  jaw: "jaw",
  ear: "ear",
  tail: "tail",
  wing: "wing",
  torso: "torso spine chest",
}).map(([limb, words]) => ({ limb, pattern: new RegExp(`\\b(${words.replaceAll(" ", "|")})s?\\b`, "i") }));

const MIN_DEGREES = 5;
const MAX_LIMBS = 3;

const limbOf = (joint: string) => {
  const name = readableName(joint.slice(joint.lastIndexOf("/") + 1));
  return LIMBS.find(({ pattern }) => pattern.test(name))?.limb;
};

/** The parts of a body that bend most. None if the joint that bends most has a name that means nothing. */
export function busiestLimbs(bends: ReadonlyMap<string, number>): MotionEvent["limbs"] {
  const ranked = [...bends].sort((a, b) => b[1] - a[1]);
  const least = Math.max(MIN_DEGREES, (ranked[0]?.[1] ?? 0) / 2);
  const busy = ranked.filter(([, degrees]) => degrees >= least).map(([joint]) => joint);
  if (!limbOf(busy[0] ?? "")) return [];
  const limbs = new Map<string, Set<string>>();
  for (const joint of busy) {
    const limb = limbOf(joint);
    const line = joint.split("/");
    // Joints are of one limb if they descend from the same first joint of that kind.
    const root = line.slice(0, line.findIndex((name) => limbOf(name) === limb) + 1).join("/");
    if (limb) limbs.set(limb, (limbs.get(limb) ?? new Set()).add(root));
  }
  return [...limbs].slice(0, MAX_LIMBS).map(([limb, roots]) => ({ limb, count: roots.size }));
}
