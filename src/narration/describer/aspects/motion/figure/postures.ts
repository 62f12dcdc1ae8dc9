import { vec3 } from "gl-matrix";
import type { Action, ActionKind } from "./action.ts";
import { extended, type Frames, highest, lowest, runsOf, within } from "./series.ts";
import { type Frame, levelDistance, middleOf, type Take, tiltOf } from "./take.ts";

export type Posture = "standing" | "crouching" | "kneeling" | "sitting" | "lying";
export type Held = Frames & { readonly posture: Posture };

/** A posture counts if it lasts this many seconds, so that one which is passed through doesn't. */
const HOLD: Record<Posture, number> = {
  standing: 0.1,
  crouching: 0.6,
  kneeling: 0.6,
  sitting: 0.8,
  lying: 0.4,
};
/** A change of posture takes no more seconds than this. */
const MAX_CHANGE = 5;
/** The middle half of the chest's drop takes less than the first in a fall, and more than the second in lying down. */
const [FALL_SECONDS, LIE_SECONDS] = [0.42, 0.6];

/** The ranges leave gaps between them, where a pose is of no posture. */
export function postureOf(
  { legs, arms, pelvis, chest, tilt, sole }: Frame,
  { armLength }: Take,
): Posture | undefined {
  const thighs = legs.map(({ root, middle }) => tiltOf(middle, root));
  const feet = middleOf(legs[0].end, legs[1].end);
  const ground = Math.min(sole, ...legs.map(({ middle }) => middle[1]), pelvis[1]);
  if (tilt > 55) {
    const isPropped = arms.every(({ root, end }) => root[1] - end[1] > 0.8 * armLength);
    return tilt < 115 && lowest(thighs) > 55 && pelvis[1] - ground < 0.5 && !isPropped ? "lying" : undefined;
  }
  if (tilt > 50) return undefined;
  // Someone who squats has their weight over their feet, and someone who sits has it behind them.
  const isUnbalanced = levelDistance(feet, middleOf(pelvis, chest)) > 0.33;
  if (lowest(thighs) > 65 && (isUnbalanced || pelvis[1] - ground < 0.15)) return "sitting";
  if (
    legs.some(
      (leg, side) =>
        leg.middle[1] < sole + 0.12 && leg.middle[1] < leg.end[1] + 0.05 && (thighs[side] ?? 0) < 45,
    )
  )
    return "kneeling";
  const extension = highest(legs.map(({ root, end }) => root[1] - end[1]));
  if (extension > 0.75 && lowest(thighs) < 50) return "standing";
  return extension < 0.6 && !isUnbalanced && lowest(thighs) > 45 ? "crouching" : undefined;
}

/** The postures that are held. One that a take starts or ends in may be brief, but not passed through at speed. */
export function heldPostures(take: Take): Held[] {
  const { frames, rate, build } = take;
  const speeds = frames.map(
    ({ pelvis }, i) => vec3.distance(pelvis, frames[i > 0 ? i - 1 : 1]?.pelvis ?? pelvis) * rate,
  );
  return runsOf(frames.map((frame) => postureOf(frame, take))).flatMap(({ first, last, value: posture }) => {
    if (!posture) return [];
    const isAtEdge = first === 0 || last === frames.length - 1;
    const settles =
      posture === "standing" || lowest(within(speeds, first, last)) < (isAtEdge ? 1 : 0.5) * build;
    return settles && (isAtEdge || last - first >= HOLD[posture] * rate) ? { first, last, posture } : [];
  });
}

function goingDown({ frames, rate }: Take, from: Posture, { first, last }: Frames): ActionKind {
  const heights = within(frames, first, last).map(({ chest }) => chest[1]);
  const [top = 0, bottom] = [heights[0], lowest(heights)];
  const low = heights.findIndex((height) => height <= bottom + 0.25 * (top - bottom));
  const high = heights.findLastIndex((height, i) => i < low && height >= bottom + 0.75 * (top - bottom));
  const seconds = (low - high - 1) / rate;
  if (seconds > LIE_SECONDS) return "lieDown";
  // A dive or a roll drops as fast, but from sitting there is no height to fall from.
  return seconds < FALL_SECONDS && from !== "sitting" ? "fallDown" : "lieAtLast";
}

function changeOf(take: Take, from: Posture, to: Posture, frames: Frames): ActionKind | undefined {
  if (to === "lying") return goingDown(take, from, frames);
  if (to === "sitting") return from === "lying" ? "sitUp" : "sitDown";
  if (to === "standing") return "standUp";
  if (to === "kneeling") return "kneel";
  return from === "standing" ? "crouch" : undefined;
}

/** Sitting down, falling, standing up and the like, each from when the body starts to move until it settles. */
export function postureChanges(take: Take, held: readonly Held[]): Action[] {
  const { frames, rate } = take;
  const travel = (i: number, j: number) => {
    const [a, b] = [frames[i], frames[j]];
    if (!a || !b) return 0;
    const knees = a.legs.map(({ middle }, side) => vec3.distance(middle, b.legs[side]?.middle ?? middle));
    return Math.abs(a.chest[1] - b.chest[1]) + Math.abs(a.pelvis[1] - b.pelvis[1]) + lowest(knees) / 2;
  };
  return held.flatMap((after, k) => {
    const before = held[k - 1];
    if (!before || before.posture === after.posture || after.first - before.last > MAX_CHANGE * rate)
      return [];
    const peak = highest(
      within([...frames.keys()], before.last, after.first - 1).map((i) => travel(i, i + 1)),
    );
    const moves = (next: number, current: number) => travel(next, current) > 0.12 * peak;
    const first = extended(before.last, -1, Math.min(0.7 * rate, before.last - before.first), moves);
    const last = extended(after.first, 1, Math.min(rate, after.last - after.first), moves);
    const kind = changeOf(take, before.posture, after.posture, { first, last });
    return kind ? { kind, first, last } : [];
  });
}
