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

/** Surfaces are immutable, and each draw batch asks the same question of its surface several times. */
function memoizeBySurface<T>(compute: (surface: Surface) => T): (surface: Surface) => T {
  const known = new WeakMap<Surface, T>();
  return (surface) => {
    const value = known.get(surface) ?? compute(surface);
    known.set(surface, value);
    return value;
  };
}

/** The slots that vary over the vertices, apart from those that three's vertex colours serve. */
export const primvarSlotsOf = memoizeBySurface((surface): readonly Slot[] =>
  slotsOf(surface).filter(
    ({ input, plain }) =>
      plain && surface[input].primvar !== undefined && input !== "diffuseColor" && input !== "opacity",
  ),
);

/**
 * The primvars for the attributes `uv`, `uv1`, `uv2` and so on. The first four are three's channels of
 * texture coordinates, empty where unused; the rest feed inputs directly.
 */
export const uvSetsOf = memoizeBySurface((surface): readonly string[] => {
  const mapped = new Set<string>();
  for (const { texture } of Object.values(surface)) if (texture) mapped.add(texture.uvPrimvar);
  const sets = [...mapped].slice(0, UV_CHANNELS);
  while (sets.length < UV_CHANNELS) sets.push("");
  return sets.concat(primvarSlotsOf(surface).map(({ input }) => surface[input].primvar ?? ""));
});

/** The attribute that carries the nth of `primvarSlotsOf`. */
export const primvarAttribute = (n: number) => `uv${UV_CHANNELS + n}`;
