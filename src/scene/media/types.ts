import type { Diagnostic, Path, TimeCode } from "../../usd/index.ts";

type Point = readonly [number, number, number];

/** A SpatialAudio prim, with its playback mode worked out. */
export interface Sound {
  readonly path: Path;
  /** The identifier of its audio file. Empty where it names none. */
  readonly file: string;
  readonly isSpatial: boolean;
  readonly loops: boolean;
  /** Null for the start of the timeline. */
  readonly start: TimeCode | null;
  /** Null for the end of the timeline. */
  readonly end: TimeCode | null;
  /** The seconds of the file that are skipped, the first time through. */
  readonly mediaOffset: number;
}

/** How loud a sound is at one time, and where, in the stage's axes and units. */
export interface SoundLevel {
  readonly path: Path;
  readonly gain: number;
  readonly position: Point;
}

export interface Soundscape {
  readonly sounds: readonly Sound[];
  /** Whether any level might differ from one time to another. */
  readonly mightVary: boolean;
  /** Beyond this distance a sound fades. */
  readonly reach: number;
  /** Where to listen from while there is no camera. */
  readonly listener: { readonly position: Point; readonly forward: Point; readonly up: Point };
}

export type SoundFile = { readonly bytes: Uint8Array<ArrayBuffer> } | { readonly problem: Diagnostic };
