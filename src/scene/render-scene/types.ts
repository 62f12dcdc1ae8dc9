import type { Diagnostic, Path, TimeCode } from "../../usd/index.ts";
import type { Geometry } from "../geometry/mesh-data/types.ts";
import type { Dimensions } from "../images/dimensions.ts";
import type { RenderSetupSource } from "../render-setup/types.ts";
import type { Surface } from "../shading/inputs/types.ts";

export type * from "../geometry/mesh-data/types.ts";
export type * from "../shading/inputs/types.ts";
export type { Diagnostic, Path, TimeCode };

/** One linear RGB colour, or one for each of a point instancer's instances, end to end. */
export type Tint = ArrayLike<number>;

/** One part of one gprim, which stands in any number of places. Its numbers count from the first batch. */
export interface Item {
  /** What a click on it selects: the gprim, or the outermost point instancer that places it. */
  readonly path: Path;
  /** The gprim, and the point instancers that place it. Selecting one, or an ancestor, highlights it. */
  readonly owners: readonly Path[];
  readonly geometry: number;
  readonly part: number;
  readonly surface: number;
  /** Multiplies the diffuse colour, so that items that differ only in colour can be drawn together. */
  readonly tint: Tint | undefined;
  readonly isDoubleSided: boolean;
  /** Its place, shape or colour may change in time. */
  readonly isAnimated: boolean;
}

/** The items' transforms: `counts[i]` world matrices for `items[i]`, end to end. An invisible item has none. */
export interface Placements {
  readonly items: Uint32Array;
  readonly counts: Uint32Array;
  readonly matrices: Float64Array;
  /** By the number of an item that a point instancer places: each matrix's index in its `protoIndices`. */
  readonly instances: ReadonlyMap<number, Uint32Array>;
}

/** What is animated, as it is at one time. The shapes and colours of what is then invisible are left out. */
export interface Pose extends Placements {
  /** By item. */
  readonly tints: ReadonlyMap<number, Tint | undefined>;
  readonly geometries: ReadonlyMap<number, Geometry>;
  readonly surfaces: ReadonlyMap<number, Surface>;
  /** Those that no earlier batch or pose has given. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A gprim, or a point instancer and an index in its `protoIndices`. */
export interface Picked {
  readonly path: Path;
  readonly instance?: number;
}

export interface Purposes {
  /** Prims of any other purpose are not drawn. */
  readonly included: readonly string[];
  /** The bindings to look for, in order. The empty one is for all purposes. */
  readonly materialBinding: readonly string[];
}

export interface Batch {
  readonly geometries: readonly Geometry[];
  readonly surfaces: readonly Surface[];
  readonly items: readonly Item[];
  /** Of this batch's items. */
  readonly pose: Placements;
  readonly diagnostics: readonly Diagnostic[];
  readonly isLast: boolean;
}

export interface ImageFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Undefined where the header doesn't tell them, so that it is not safe to decode. */
  readonly dimensions: Dimensions | undefined;
}

type TextureFile = ImageFile | { readonly problem: Diagnostic };

export interface StageLayout {
  readonly upAxis: "Y" | "Z";
  /** Undefined where it is not authored. */
  readonly timeline: { readonly start: TimeCode; readonly end: TimeCode } | undefined;
}

/** Turns a stage into a render scene, batch by batch. Every argument and result can cross between threads. */
export interface RenderSceneSource extends RenderSetupSource {
  /** Starts reading the stage as it is now composed, and abandons any earlier reading. */
  begin(time: TimeCode, purposes?: Purposes): Promise<StageLayout>;
  nextBatch(): Promise<Batch>;
  poseAt(time: TimeCode): Promise<Pose>;
  readTexture(identifier: string): Promise<TextureFile>;
}
