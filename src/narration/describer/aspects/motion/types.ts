import type { TimeCode } from "../../../../usd/index.ts";
import type { PhraseKey } from "../../catalogues/phrases.ts";

type Verb<Key> = Key extends `motion.does.${infer Name}` ? Name : never;

/** One kind of motion, such as a spin or a rise. Each kind has a sentence. */
export interface MotionEvent {
  readonly kind: Verb<PhraseKey>;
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
