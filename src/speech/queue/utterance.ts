import type { Cue, Text } from "../../narration/types.ts";

/** One thing to say, whole. */
export interface Utterance {
  readonly kind: "error" | "status" | "cue";
  /** Said in order, with a space between, each in its own language. */
  readonly parts: readonly Text[];
  /** It replaces an older utterance on the same topic, such as the progress of a load. */
  readonly topic?: string;
  /** The cues that it tells of. */
  readonly cues?: readonly Cue[];
  /** A remark about the narration itself, which "repeat that" passes over. */
  readonly isAside?: boolean;
  /** Called when an output is given it. */
  readonly onStart?: () => void;
  /** Called once, when the queue has finished with it. */
  readonly onEnd?: (outcome: "said" | "dropped") => void;
}

/** A way to be heard. */
export interface SpeechOutput {
  /** Starts saying the utterance, and later calls `done` once, when another can follow without harm. */
  speak(utterance: Utterance, done: () => void): void;
  /** Falls silent, without calling `done`. A screen reader can't be made to. */
  stop?(): void;
}
