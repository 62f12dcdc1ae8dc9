import type { Cue, Text } from "../../narration/types.ts";

/** Who a cue is about. */
export type Speakers =
  | { readonly kind: "one"; readonly name: Text }
  | { readonly kind: "two"; readonly name: Text; readonly other: Text }
  /** Several objects with the same name. */
  | { readonly kind: "alike"; readonly name: Text; readonly count: number }
  /** Three or more objects with no shared name. `name` is that of the first. */
  | { readonly kind: "many"; readonly name: Text; readonly count: number };

/** The narration's own sentences, in the listener's language. */
export interface CueWording {
  attributed(speakers: Speakers, words: Text): Text[];
  /** Says how many cues were skipped. `withRemedy` adds how to hear more of them. */
  leftOut(count: number, withRemedy: boolean): Text[];
}

/** The listener's settings for how cues are spoken. */
export interface NarrationStyle {
  readonly wording: CueWording;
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
