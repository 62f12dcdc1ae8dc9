import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { PhraseKey } from "../../catalogues/phrases.ts";

type Verb<Key> = Key extends `motion.does.${infer Name}` ? Name : never;

export type MotionKind = Verb<PhraseKey>;

/** One kind of motion, such as a spin or a rise. Each kind has a sentence. */
export interface MotionEvent {
  readonly kind: MotionKind;
  /** In stage units. */
  readonly length?: number | undefined;
  /** Degrees, turns or a count. */
  readonly amount?: number | undefined;
  /** Which way a figure goes or turns. */
  readonly way?: string | undefined;
  /** A figure walks or runs without going anywhere. */
  readonly isOnTheSpot?: boolean | undefined;
  /** The parts of a body that move most. */
  readonly limbs?: readonly { readonly limb: string; readonly count: number }[] | undefined;
}

export interface TimedEvent extends MotionEvent {
  readonly from: TimeCode;
  readonly to: TimeCode;
  /** It may have begun before `from`, so its sentence gives no times. */
  readonly isVague?: boolean;
  /** Several objects do it, and they don't start together. */
  readonly order?: "inTurn" | "apart" | undefined;
}

/** The grammatical subject of a sentence. With no name, it is "it". */
export interface Subject {
  readonly name?: string;
  readonly count: number;
}

/** An event, and the objects that do it, most important first. */
export interface SceneEvent {
  readonly members: readonly Prim[];
  readonly subject: Subject;
  readonly event: TimedEvent;
}

/** An event as data, with its sentence. */
export interface DescribedEvent {
  /** The objects that do it. */
  readonly who: readonly Prim[];
  readonly kind: MotionKind;
  /** In seconds from the start of the timeline. */
  readonly start: number;
  readonly end: number;
  /** False where it may have begun before `start`. */
  readonly isTimed: boolean;
  /** Names who does what, and when: "The ball falls 2 metres between 1 and 2.5 seconds." */
  readonly sentence: string;
}
