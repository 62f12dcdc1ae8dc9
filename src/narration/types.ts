import type { Diagnostic, Path, Prim, TimeCode } from "../usd/index.ts";

export type Priority = "high" | "standard" | "low";

/** Words and the language that they are in, in BCP 47 spelling; null where the file doesn't say. */
export interface Text {
  readonly text: string;
  readonly lang: string | null;
}

export interface Label extends Text {
  readonly source: "accessibility" | "displayName" | "name";
}

/** What a purpose other than `default`, such as `size`, says. */
export interface Detail {
  readonly purpose: string;
  readonly label: Text | null;
  readonly description: Text | null;
  readonly priority: Priority;
}

export interface Caption extends Text {
  /** The prim that holds it. */
  readonly from: Path;
}

export interface PrimWords {
  readonly label: Label;
  readonly description: Text | null;
  readonly priority: Priority;
  readonly details: readonly Detail[];
  /** For each instance, the captions on the prim and its ancestors, nearest first. No chain is empty. */
  readonly captions: readonly { readonly instance: string; readonly chain: readonly Caption[] }[];
  /** For each taxonomy, the sorted union over the prim and its ancestors. */
  readonly tags: readonly { readonly taxonomy: string; readonly tags: readonly string[] }[];
}

export interface Timeline {
  readonly start: TimeCode;
  readonly end: TimeCode;
  readonly timeCodesPerSecond: number;
}

export interface SceneWords {
  readonly label: Text;
  readonly description: Text | null;
  /** The languages that the scene has text in. */
  readonly languages: readonly string[];
}

export interface Cue extends Text {
  readonly path: Path;
  /** Its prim's label. Where the cue changes that label, the one that it had before. */
  readonly speaker: Text;
  /** Whether its prim stands for the whole scene. */
  readonly ofScene: boolean;
  readonly kind: "label" | "description" | "caption";
  /** The purpose of a label or description, or the instance of a caption. */
  readonly instance: string;
  /** Seconds from the start of the timeline. */
  readonly start: number;
  readonly end: number;
  readonly priority: Priority;
  readonly generated: boolean;
}

/** What a stage says in one language. Make a new one when the language changes or the stage recomposes. */
export interface Narration {
  /** The language that was asked for. */
  readonly lang: string;
  readonly scene: SceneWords;
  readonly timeline: Timeline;
  /** By start, then priority, then tree order. */
  readonly cues: readonly Cue[];
  /** Problems with the words, such as a language that lacks cues. The stage has its own. */
  readonly diagnostics: readonly Diagnostic[];

  // With no time, text is the static default, else the value at the start.
  sceneAt(time?: TimeCode): SceneWords;
  label(prim: Prim, time?: TimeCode): Label;
  words(prim: Prim, time?: TimeCode): PrimWords;
  /** The description that gives nothing away: the static default, never a sample from later on. */
  staticDescription(prim: Prim): Text | null;
}

export interface NarrationOptions {
  /**
   * True unless set: text has its USD value, so a first sample also holds before its time. The page sets
   * it to false to tell nothing before it happens: the static default holds until the first sample, and the
   * scene's description is the static one.
   */
  readonly spoilers?: boolean;
}
