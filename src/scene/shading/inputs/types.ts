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
  /** Its texels are shown as squares, not blended. */
  readonly isPixelated?: true;
  readonly uvPrimvar: string;
  /** A 2D affine matrix, column after column. */
  readonly uvTransform: readonly number[];
}

export interface SurfaceInput {
  /** Used where there is neither a texture nor a primvar, or where they can't be read. */
  readonly value: readonly number[];
  readonly texture?: TextureRead;
  /** With a texture too, the two are multiplied. */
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
  | "occlusion"
  /** Along the normal, in the gprim's own units. */
  | "displacement"
  /** 1 where opacity fades the whole surface; 0 where it leaves reflections and glow, as on glass. */
  | "opacityIsPresence"
  | "transmission"
  | "transmissionColor"
  | "specularIntensity"
  | "specularTint"
  | "sheenColor"
  | "sheenRoughness"
  | "iridescence"
  /** In nanometres. */
  | "iridescenceThickness"
  | "anisotropy"
  /** 1 where the diffuse colour is shown as it is, whatever the light. */
  | "unlit";

/** A material in UsdPreviewSurface's terms, which other shading models are mapped onto. */
export type Surface = Readonly<Record<SurfaceInputName, SurfaceInput>>;
