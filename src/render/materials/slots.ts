import type { Surface, SurfaceInputName } from "../../scene/index.ts";

/** Where an input goes in three's physical material. */
export interface Slot {
  readonly input: SurfaceInputName;
  /** The property, and uniform, that holds the plain value and multiplies the map. */
  readonly plain?: string;
  readonly map?: string;
  readonly factor?: number;
}

/** The reflectance at an index of refraction of 1.5, by which three multiplies its specular colour. */
const BASE_REFLECTANCE = 0.04;
const UV_CHANNELS = 4;

const slot = (input: SurfaceInputName, plain: string = input): Slot => ({ input, plain, map: `${plain}Map` });

const COMMON: readonly Slot[] = [
  { input: "diffuseColor", plain: "color", map: "map" },
  { input: "opacity", plain: "opacity", map: "alphaMap" },
  slot("emissiveColor", "emissive"),
  slot("roughness"),
  slot("clearcoat"),
  slot("clearcoatRoughness"),
  slot("transmission"),
  slot("specularIntensity"),
  slot("sheenColor"),
  slot("sheenRoughness"),
  slot("iridescence"),
  { input: "anisotropy", plain: "anisotropy" },
  { input: "normal", map: "normalMap" },
  // three has no plain values for these, so the shader patches add them.
  { input: "occlusion", plain: "usdOcclusion", map: "aoMap" },
  { input: "displacement", plain: "usdDisplacement", map: "displacementMap" },
  { input: "transmissionColor", plain: "usdTransmissionColor" },
];
const METALLIC = [
  ...COMMON,
  slot("metallic", "metalness"),
  slot("specularTint", "specularColor"),
  { input: "ior", plain: "ior" },
] as const;
const SPECULAR = [...COMMON, { ...slot("specularColor"), factor: 1 / BASE_REFLECTANCE }];

export function slotsOf(surface: Surface): readonly Slot[] {
  return surface.useSpecularWorkflow.value[0] ? SPECULAR : METALLIC;
}

/** The slots that vary over the vertices, apart from those that three's vertex colours serve. */
export function primvarSlotsOf(surface: Surface): Slot[] {
  return slotsOf(surface).filter(
    ({ input, plain }) =>
      plain && surface[input].primvar !== undefined && input !== "diffuseColor" && input !== "opacity",
  );
}

/**
 * The primvars for the attributes `uv`, `uv1`, `uv2` and so on. The first four are three's channels of
 * texture coordinates, empty where unused; the rest feed inputs directly.
 */
export function uvSetsOf(surface: Surface): string[] {
  const mapped = [...new Set(Object.values(surface).flatMap(({ texture }) => texture?.uvPrimvar ?? []))];
  const direct = primvarSlotsOf(surface).flatMap(({ input }) => surface[input].primvar ?? []);
  return [...Array.from({ length: UV_CHANNELS }, (_, i) => mapped[i] ?? ""), ...direct];
}

/** The attribute that carries the nth of `primvarSlotsOf`. */
export const primvarAttribute = (n: number) => `uv${UV_CHANNELS + n}`;
