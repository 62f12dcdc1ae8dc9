import {
  type JointMotion,
  middleOf,
  type Period,
  rigMotionOf,
  transformed,
} from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { readableName } from "../../../readable-name.ts";
import { isTravel, sizeOf } from "./rigid-events.ts";
import { type SegmentOptions, segmentEventsOf } from "./segments.ts";
import { spanOf } from "./travel.ts";
import type { MotionEvent, TimedEvent } from "./types.ts";

/** What riggers call the joints of each part of a body. */
const LIMBS = Object.entries({
  fin: "fin flipper",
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

const MIN_DEGREES = 3;
const MIN_SHIFT = 0.01;
const MAX_LIMBS = 3;
/** A body that bends also sways, so it travels only if it goes this share of its size. */
const MIN_TRAVEL = 0.5;

function limbNamed(joint: string) {
  const name = readableName(joint.slice(joint.lastIndexOf("/") + 1));
  return LIMBS.find(({ pattern }) => pattern.test(name))?.limb;
}

/** The body plan knows better than a name: riggers call an animal's front legs arms. */
function limbOf({ path, leg }: JointMotion): { limb: string; root: string } | undefined {
  if (leg !== undefined) return { limb: "leg", root: `${leg}` };
  const [limb, line] = [limbNamed(path), path.split("/")];
  // Joints are of one limb if they descend from the same first joint of that kind.
  const root = line.slice(0, line.findIndex((name) => limbNamed(name) === limb) + 1).join("/");
  return limb === undefined ? undefined : { limb, root };
}

/** The parts of a body that bend most. None if the joint that bends most is of no known part. */
function busiestLimbs(joints: readonly JointMotion[]): NonNullable<MotionEvent["limbs"]> {
  const ranked = joints.toSorted((a, b) => b.degrees - a.degrees);
  const least = Math.max(MIN_DEGREES, (ranked[0]?.degrees ?? 0) / 3);
  const busy = ranked.filter(({ degrees }) => degrees >= least).map(limbOf);
  const limbs = new Map<string, Set<string>>();
  for (const part of busy[0] ? busy : [])
    if (part) limbs.set(part.limb, (limbs.get(part.limb) ?? new Set()).add(part.root));
  return [...limbs].slice(0, MAX_LIMBS).map(([limb, roots]) => ({ limb, count: roots.size }));
}

/** What is true of any rig: how it moves as a whole, and which of its parts move. */
export function rigEvents(
  skeleton: Prim,
  period: Period,
  samples: number,
  options: SegmentOptions,
): TimedEvent[] {
  const motion = rigMotionOf(skeleton, period, samples);
  if (!motion) return [];
  const { whole, joints, isChain } = motion;
  const moves = segmentEventsOf(whole, options);
  const bends = joints.some(({ degrees }) => degrees >= MIN_DEGREES);
  if (!bends && joints.every(({ shift }) => shift < MIN_SHIFT)) return moves;
  const goesFar = ({ from, to }: TimedEvent) => {
    const during = whole.matrices.filter(
      (_, i) => (whole.times[i] ?? 0) >= from && (whole.times[i] ?? 0) <= to,
    );
    const path = during.map((matrix) => transformed(matrix, middleOf(whole.box)));
    return spanOf(path) > MIN_TRAVEL * sizeOf(during, whole.box);
  };
  const limbs = busiestLimbs(joints);
  const kind = limbs.length > 0 ? "moveLimbs" : bends && isChain ? "bend" : "stir";
  return [
    ...moves.filter((event) => isTravel(event) && goesFar(event)),
    { kind, limbs, from: period.start, to: period.end },
  ];
}
