import type { Cue, Text } from "../narration/types.ts";

/** One thing to say, whole. */
export interface Utterance {
  readonly kind: "error" | "status" | "cue";
  /** Said in order, with a space between, each in its own language. */
  readonly parts: readonly Text[];
  /** It replaces a waiting utterance on the same topic, such as the progress of a load. */
  readonly topic?: string;
  /** The cue that it tells of. */
  readonly cue?: Cue;
}

/** A way to be heard. */
export interface SpeechOutput {
  /** Starts saying the utterance, and later calls `done` once, when another can follow without harm. */
  speak(utterance: Utterance, done: () => void): void;
}
