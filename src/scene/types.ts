import type { Diagnostic, Path, TimeCode } from "../usd/index.ts";

export type { Diagnostic, Path, TimeCode };

export type Vector3 = readonly [number, number, number];

/** A primvar with one value for each of a geometry's vertices. */
export interface VertexValues {
  readonly size: number;
  readonly values: Float32Array;
}

/** Right-handed triangles in the prim's own space. */
export interface Geometry {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Only those that its materials read. */
  readonly primvars: ReadonlyMap<string, VertexValues>;
  /** Vertex indices for each material subset, then for the faces that are in none. */
  readonly parts: readonly Uint32Array[];
}

export type Wrap = "repeat" | "mirror" | "clamp" | "black";

export interface TextureRead {
  readonly identifier: string;
  /** The texel's channel (0 to 3) for each of the input's components. */
  readonly channels: readonly number[];
  /** By the texel's channel. */
  readonly scale: readonly number[];
  readonly bias: readonly number[];
  readonly wrap: readonly [s: Wrap, t: Wrap];
  readonly isSrgb: boolean;
  readonly uvPrimvar: string;
  /** A 2D affine matrix, column after column. */
  readonly uvTransform: readonly number[];
}

export interface SurfaceInput {
  /** Used where there is neither a texture nor a primvar, or where they can't be read. */
  readonly value: readonly number[];
  readonly texture?: TextureRead;
  readonly primvar?: string;
}

export type SurfaceInputName =
  | "diffuseColor"
  | "emissiveColor"
  | "specularColor"
  | "useSpecularWorkflow"
  | "metallic"
  | "roughness"
  | "clearcoat"
  | "clearcoatRoughness"
  | "opacity"
  | "opacityThreshold"
  | "ior"
  | "normal"
  | "occlusion";

/** A material in UsdPreviewSurface's terms, which other shading models are mapped onto. */
export type Surface = Readonly<Record<SurfaceInputName, SurfaceInput>>;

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
