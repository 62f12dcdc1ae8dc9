import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { PhraseKey } from "../../catalogues/phrases.ts";

type Verb<Key> = Key extends `motion.does.${infer Name}` ? Name : never;

export type MotionKind = Verb<PhraseKey>;

/** One kind of motion, such as a spin or a rise. Each kind has a sentence. */
export interface MotionEvent {
  readonly kind: MotionKind;
  /** In stage units. */
  readonly length?: number;
  /** Degrees or turns. */
  readonly amount?: number;
  /** The parts of a body that move most. */
  readonly limbs?: readonly { readonly limb: string; readonly count: number }[];
}

export interface TimedEvent extends MotionEvent {
  /** Both are missing where it isn't known when. */
  readonly from?: TimeCode;
  readonly to?: TimeCode;
  /** The time of its cue, where there is no `from`. */
  readonly cueAt?: TimeCode;
}

/** An event as data, with its sentence. */
export interface DescribedEvent {
  /** The objects that do it. */
  readonly who: readonly Prim[];
  readonly kind: MotionKind;
  /** In seconds from the start of the timeline. */
  readonly start: number;
  readonly end: number;
  /** False where it is only known to happen at some time between `start` and `end`. */
  readonly isTimed: boolean;
  /** Names who does what, and when: "The ball falls 2 metres between 1 and 2.5 seconds." */
  readonly sentence: string;
}
