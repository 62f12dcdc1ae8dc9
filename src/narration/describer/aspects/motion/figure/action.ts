import type { Frames } from "./series.ts";

type Gait = "walk" | "run" | "step" | "jump" | "land";
type PostureChange =
  "sitDown" | "sitUp" | "standUp" | "lieDown" | "fallDown" | "lieAtLast" | "crouch" | "kneel";
type Gesture = "turnToFace" | "spin" | "raiseArm" | "wave" | "kick";
type Rest = "stand" | "sit" | "lie" | "stayCrouched" | "stayKneeling";
type Unnamed = "slide" | "move" | "moveLimbs" | "shift";

export type ActionKind = Gait | PostureChange | Gesture | Rest | Unnamed;

/** What a figure does in some frames. */
export interface Action extends Frames {
  readonly kind: ActionKind;
  /** How far it goes, in legs. */
  readonly length?: number | undefined;
  /** How many jumps, or arms. */
  readonly amount?: number;
  readonly way?: "backwards" | "left" | "right" | "round" | undefined;
  readonly isOnTheSpot?: boolean;
  readonly limbs?: readonly { readonly limb: string; readonly count: number }[];
}
