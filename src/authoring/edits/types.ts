import type { Path, TimeCode } from "../../usd/index.ts";

/** Null is a block. */
export type DraftValue = string | readonly string[] | null;

export interface DraftAttribute {
  readonly name: string;
  readonly typeName: "string" | "token" | "token[]";
  readonly default?: DraftValue;
  /** In stage time, in order. */
  readonly timeSamples?: readonly (readonly [TimeCode, DraftValue])[];
}

export interface DraftPrim {
  readonly path: Path;
  readonly apiSchemas: readonly string[];
  readonly instanceable?: false;
  readonly attributes: readonly DraftAttribute[];
}

/** All of the user's edits, as plain JSON: exactly the opinions of the layer over the scene. */
export interface Draft {
  readonly prims: readonly DraftPrim[];
}

/** The cues of one attribute. A null `lang` is the untagged text. */
export interface TrackAddress {
  readonly path: Path;
  readonly kind: "label" | "description" | "caption";
  readonly instance: string;
  readonly lang: string | null;
}

/** In seconds from the start of the timeline. */
export interface TimedText {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Only the fields that changed. Empty text removes. */
export interface PurposeEdit {
  readonly purpose: string;
  readonly label?: string;
  readonly description?: string;
  readonly priority?: string;
}

export interface TagsEdit {
  readonly taxonomy: string;
  readonly tags: readonly string[];
}

export interface WordsEdit {
  readonly kind: "words";
  readonly path: Path;
  readonly lang: string | null;
  readonly purposes?: readonly PurposeEdit[];
  readonly tags?: readonly TagsEdit[];
}

/** `at` is the start of the cue that is meant. */
export type CueEdit =
  | ({ readonly kind: "add-cue"; readonly track: TrackAddress } & TimedText)
  | ({ readonly kind: "change-cue"; readonly track: TrackAddress; readonly at: number } & TimedText)
  | { readonly kind: "delete-cue"; readonly track: TrackAddress; readonly at: number }
  | {
      readonly kind: "import-cues";
      readonly track: TrackAddress;
      readonly cues: readonly TimedText[];
      readonly mode: "replace" | "merge";
    };

export type Edit = WordsEdit | CueEdit | { readonly kind: "uninstance"; readonly path: Path };
