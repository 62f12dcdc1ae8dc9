import type { SurfaceInputName } from "../inputs/types.ts";
import { componentAt, constant, type Signal } from "../materialx/signal.ts";
import type { Parameters } from "./parameters.ts";

/** How a material gives a surface's inputs. Those left out keep UsdPreviewSurface's fallback. */
export type Model = (parameters: Parameters) => { [name in SurfaceInputName]?: Signal | undefined };

/** Omniverse's emission is in nits. This many, which is its dome light's usual intensity, are drawn as white. */
const WHITE_NITS = 1000;
const LUMINANCE = [0.2126, 0.7152, 0.0722];
const FLAT = [0.5, 0.5, 1];

const product = ({ math }: Parameters, ...signals: readonly (Signal | undefined)[]) =>
  signals.reduce((all: Signal, signal) => (signal ? math.multiply(all, signal) : all), constant(1));

const channelOf = (texel: Signal | undefined, index: number) => texel && [componentAt(texel, index)];

function normalOf(p: Parameters, map: string, strength: number, flips = [false, false]): Signal | undefined {
  const texel = p.dataMap(map, FLAT);
  const [x = 1, y = 1] = flips.map((isFlipped) => (isFlipped ? -strength : strength));
  return texel && product(p, p.math.add(product(p, texel, constant(2)), constant(-1)), constant(x, y, 1));
}

/** A map of opacity replaces the constant. With a threshold, what is below it is cut away. */
function cutout(p: Parameters, constantName: string, isEnabled: boolean): ReturnType<Model> {
  if (!isEnabled) return {};
  const map = p.monoMap("opacity_texture", 1, p.number("opacity_mode", 1));
  return {
    opacity: (p.isOn("enable_opacity_texture") && map) || p.float(constantName, 1),
    opacityThreshold: p.float("opacity_threshold", 0),
  };
}

/** A map replaces the base colour, and the albedo adjustments apply only to a map. */
function albedoOf(p: Parameters): Signal {
  const base = p.color("diffuse_color_constant", 0.2);
  const map = p.colorMap("diffuse_texture", base);
  if (!map) return base;
  const adjusted = p.math.add(product(p, map, p.float("albedo_brightness", 1)), p.float("albedo_add", 0));
  return p.math.mix(adjusted, p.math.dot(adjusted, LUMINANCE), p.float("albedo_desaturation", 0));
}

const omniPbr =
  ({ isCutOut = false, isCoated = false } = {}): Model =>
  (p) => {
    const [roughness, metallic] = [
      p.number("reflection_roughness_constant", 0.5),
      p.number("metallic_constant", 0),
    ];
    const orm = p.isOn("enable_ORM_texture") ? p.dataMap("ORM_texture", [1, roughness, metallic]) : undefined;
    const blended = (value: number, map: Signal | undefined, influence: string) =>
      map ? p.math.mix(constant(value), map, p.float(influence, 0)) : constant(value);
    const occlusion = channelOf(orm, 0) ?? p.monoMap("ao_texture", 1);
    const glow =
      p.colorMap("emissive_color_texture", constant(0, 0, 0)) ?? p.color("emissive_color", 1, 0.1, 0.1);
    const mask = p.colorMap("emissive_mask_texture", constant(0, 0, 0));
    const nits = p.number("emissive_intensity", 40);
    const flips = [p.isOn("flip_tangent_u"), p.isOn("flip_tangent_v", true)];
    return {
      diffuseColor: product(p, albedoOf(p), p.color("diffuse_tint", 1)),
      roughness: blended(
        roughness,
        channelOf(orm, 1) ?? p.monoMap("reflectionroughness_texture", roughness),
        "reflection_roughness_texture_influence",
      ),
      metallic: blended(
        metallic,
        channelOf(orm, 2) ?? p.monoMap("metallic_texture", metallic),
        "metallic_texture_influence",
      ),
      specularIntensity: constant(Math.min(1, 2 * p.number("specular_level", 0.5))),
      occlusion: blended(1, occlusion, "ao_to_diffuse"),
      emissiveColor: p.isOn("enable_emission")
        ? product(p, glow, mask, constant(nits / WHITE_NITS))
        : undefined,
      normal: normalOf(p, "normalmap_texture", p.number("bump_factor", 1), flips),
      clearcoat: isCoated && p.isOn("enable_clearcoat") ? p.float("clearcoat_weight", 1) : undefined,
      clearcoatRoughness: isCoated ? p.float("clearcoat_reflection_roughness", 0) : undefined,
      ...cutout(p, "opacity_constant", p.isOn("enable_opacity", isCutOut)),
    };
  };

const omniGlass: Model = (p) => {
  const [plain, frosting] = [p.color("glass_color", 1), p.number("frosting_roughness", 0)];
  const roughnessMap = p.monoMap("roughness_texture", frosting);
  return {
    diffuseColor: p.colorMap("glass_color_texture", plain) ?? plain,
    transmission: constant(1),
    transmissionColor: p.colorMap("glass_color_texture", plain) ?? plain,
    ior: p.float("glass_ior", 1.491),
    roughness: p.math.mix(
      constant(frosting),
      roughnessMap ?? constant(frosting),
      p.float("roughness_texture_influence", 1),
    ),
    specularTint: p.color("reflection_color", 1),
    normal: normalOf(p, "normal_map_texture", p.number("normal_map_strength", 1)),
    opacity: p.isOn("enable_opacity")
      ? (p.monoMap("cutout_opacity_texture", 1) ?? p.float("cutout_opacity", 1))
      : undefined,
  };
};

/** Each of its parameters has a twin, ending in `_image`, which replaces it. */
const omniSurface: Model = (p) => {
  const color = (name: string) => p.colorMap(`${name}_image`, p.color(name, 1)) ?? p.color(name, 1);
  const float = (name: string, otherwise: number) =>
    p.monoMap(`${name}_image`, p.number(name, otherwise)) ?? p.float(name, otherwise);
  const weighted = (layer: string) => (p.isOn(`enable_${layer}`) ? float(`${layer}_weight`, 0) : constant(0));
  const subsurface = p.isOn("enable_diffuse_transmission") ? p.float("subsurface_weight", 0) : constant(0);
  const base = product(p, color("diffuse_reflection_color"), p.float("diffuse_reflection_weight", 0.8));
  const glow = constant((p.number("emission_weight", 0) * p.number("emission_intensity", 1)) / WHITE_NITS);
  return {
    diffuseColor: p.math.mix(base, color("subsurface_transmission_color"), subsurface),
    metallic: float("metalness", 0),
    roughness: float("specular_reflection_roughness", 0.2),
    ior: p.float("specular_reflection_ior", 1.5),
    specularIntensity: p.float("specular_reflection_weight", 1),
    specularTint: p.color("specular_reflection_color", 1),
    transmission: weighted("specular_transmission"),
    transmissionColor: color("specular_transmission_color"),
    clearcoat: float("coat_weight", 0),
    clearcoatRoughness: float("coat_roughness", 0.1),
    emissiveColor: product(p, color("emission_color"), glow),
    opacity: p.isOn("enable_opacity") ? float("geometry_opacity", 1) : undefined,
    normal: normalOf(p, "geometry_normal_image", p.number("geometry_normal_strength", 1)),
  };
};

/** What Omniverse's importer makes of a glTF material. */
const gltfMaterial: Model = (p) => {
  const texel = p.colorMap("base_color_texture", constant(1, 1, 1, 1));
  const base = product(p, p.color("base_color_factor", 1), texel?.slice(0, 3));
  const packed = p.dataMap("metallic_roughness_texture", [1, 1, 1]);
  const alphaMode = ["opaque", "mask", "blend"][p.number("alpha_mode", 0)];
  const glow = p.colorMap("emissive_texture", constant(0, 0, 0));
  return {
    diffuseColor: base,
    roughness: product(p, p.float("roughness_factor", 1), channelOf(packed, 1)),
    metallic: product(p, p.float("metallic_factor", 1), channelOf(packed, 2)),
    occlusion: channelOf(p.dataMap("occlusion_texture", [1, 1, 1]), 0),
    normal: normalOf(p, "normal_texture", 1),
    emissiveColor: product(p, p.color("emissive_factor", 0), glow, p.float("emissive_strength", 1)),
    transmission: p.float("transmission_factor", 0),
    transmissionColor: base,
    ior: p.float("ior", 1.5),
    opacity: alphaMode === "opaque" ? undefined : product(p, p.float("base_alpha", 1), channelOf(texel, 3)),
    opacityThreshold: alphaMode === "mask" ? p.float("alpha_cutoff", 0.5) : undefined,
  };
};

/** By the name of the material in its module. */
export const MODELS = new Map<string, Model>([
  ["OmniPBR", omniPbr()],
  ["OmniPBR_Opacity", omniPbr({ isCutOut: true })],
  ["OmniPBR_ClearCoat", omniPbr({ isCoated: true })],
  ["OmniPBR_ClearCoat_Opacity", omniPbr({ isCutOut: true, isCoated: true })],
  ["SimPBR", omniPbr({ isCoated: true })],
  ["OmniGlass", omniGlass],
  ["OmniGlass_Opacity", omniGlass],
  ["OmniSurface", omniSurface],
  ["OmniSurfaceLite", omniSurface],
  ["gltf_material", gltfMaterial],
]);
