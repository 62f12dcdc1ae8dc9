import type { TimeCode } from "../../../../usd/index.ts";
import type { PhraseKey } from "../../catalogues/phrases.ts";

type Verb<Key> = Key extends `motion.does.${infer Name}` ? Name : never;

/** Something that a thing does. Each kind has a sentence. */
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
  /** When to tell of it, if there is no `from`. */
  readonly cueAt?: TimeCode;
}
