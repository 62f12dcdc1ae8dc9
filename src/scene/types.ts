import type { Diagnostic, Path, TimeCode } from "../usd/index.ts";
import type { Geometry } from "./geometry/types.ts";
import type { Surface } from "./shading/types.ts";

export type * from "./geometry/types.ts";
export type * from "./shading/types.ts";
export type { Diagnostic, Path, TimeCode };

export type Vector3 = readonly [number, number, number];

/** One part of one gprim, which stands in any number of places. Its numbers count from the first batch. */
export interface Item {
  /** What a click on it selects. */
  readonly path: Path;
  /** The gprim, and the point instancers that place it. Selecting one, or an ancestor, highlights it. */
  readonly owners: readonly Path[];
  readonly geometry: number;
  readonly part: number;
  readonly surface: number;
  /** Multiplies the diffuse colour, so that items that differ only in colour can be drawn together. */
  readonly tint: Vector3 | undefined;
  readonly isDoubleSided: boolean;
  readonly isAnimated: boolean;
}

/** Where items stand: `counts[i]` world matrices for `items[i]`, end to end. An invisible item has none. */
export interface Pose {
  readonly items: Uint32Array;
  readonly counts: Uint32Array;
  readonly matrices: Float64Array;
}

export interface Batch {
  readonly geometries: readonly Geometry[];
  readonly surfaces: readonly Surface[];
  readonly items: readonly Item[];
  /** Of this batch's items. */
  readonly pose: Pose;
  readonly diagnostics: readonly Diagnostic[];
  readonly isLast: boolean;
}

export type TextureFile = { readonly bytes: Uint8Array<ArrayBuffer> } | { readonly problem: Diagnostic };

export interface StageLayout {
  readonly upAxis: "Y" | "Z";
  /** Undefined where it is not authored. */
  readonly timeline: { readonly start: TimeCode; readonly end: TimeCode } | undefined;
}

/** A stage as something to draw. Every argument and result can cross between threads. */
export interface PictureSource {
  /** Starts reading the stage as it is now composed, and abandons any earlier reading. */
  begin(time: TimeCode): Promise<StageLayout>;
  nextBatch(): Promise<Batch>;
  /** Only the animated items. */
  poseAt(time: TimeCode): Promise<Pose>;
  readTexture(identifier: string): Promise<TextureFile>;
}
