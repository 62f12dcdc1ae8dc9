import type { Cue, Text } from "../../narration/types.ts";

/** Who a cue is about. */
export type Speakers =
  | { readonly kind: "one"; readonly name: Text }
  | { readonly kind: "two"; readonly name: Text; readonly other: Text }
  /** They share the name. */
  | { readonly kind: "alike"; readonly name: Text; readonly count: number }
  /** The name is the first one's. */
  | { readonly kind: "many"; readonly name: Text; readonly count: number };

/** The narration's own sentences, in the listener's language. */
export interface Wording {
  attributed(speakers: Speakers, words: Text): Text[];
  /** `withRemedy` adds how to hear more of them. */
  leftOut(count: number, withRemedy: boolean): Text[];
}

/** How the listener wants to be told. */
export interface NarrationStyle {
  readonly wording: Wording;
  /** Whether playback waits for the words. */
  readonly pauses: boolean;
  /** The rate from which to estimate when speech ends. Null if the output knows. */
  readonly wordsPerMinute: number | null;
  /** The page's own voice's rate, where 1 is normal. */
  readonly voiceRate: number;
}

/** The cues' own words and nothing else, until the listener's style is known. */
export const VERBATIM: NarrationStyle = {
  wording: { attributed: (_, words) => [words], leftOut: () => [] },
  pauses: false,
  wordsPerMinute: null,
  voiceRate: 1,
};

export type CueFilter = (cue: Cue) => boolean;
