import { DEFAULT_SURFACE } from "../inputs/defaults.ts";
import type { SurfaceInputName } from "../inputs/types.ts";
import type { Node } from "./node.ts";
import { constant, type Signal, varies } from "./signal.ts";
import { decodeNormal } from "./source-rules.ts";

type Term = (shader: Node) => Signal;

/** How a shading model gives each of a surface's inputs. Those left out keep UsdPreviewSurface's fallback. */
export type Model = Partial<Record<SurfaceInputName, Term>>;

const data =
  (name: string, ...standIn: readonly number[]): Term =>
  (shader) =>
    shader.read(name, standIn, { standIn, isColor: false });

const color =
  (name: string, grey: number, standIn = grey): Term =>
  (shader) =>
    shader.read(name, [grey, grey, grey], { standIn: [standIn, standIn, standIn], isColor: true });

/** A glow whose texture is missing is dark, whatever the default. */
const glow = (name: string, grey: number) => color(name, grey, 0);

const fixed =
  (value: number): Term =>
  () =>
    constant(value);

const product =
  (...terms: readonly Term[]): Term =>
  (shader) =>
    terms.reduce((result, term) => shader.math.multiply(result, term(shader)), constant(1));

const mix =
  (background: Term, foreground: Term, amount: Term): Term =>
  (shader) =>
    shader.math.mix(background(shader), foreground(shader), amount(shader));

const average =
  (term: Term): Term =>
  (shader) =>
    shader.math.dot(term(shader), [1 / 3, 1 / 3, 1 / 3]);

const isPositive =
  (term: Term): Term =>
  (shader) => {
    const signal = term(shader);
    return constant(Number(varies(signal) || signal.some(({ value }) => value > 0)));
  };

/** Only a map can bend a normal. One that was never decoded is still from 0 to 1. */
const normal =
  (name: string): Term =>
  (shader) => {
    const signal = shader.read(name, [0, 0, 1], { standIn: [0, 0, 1], isColor: false });
    if (!varies(signal)) return constant(0, 0, 1);
    const isBare = signal.every(({ variation }) => variation?.bias === 0 && variation.weights.includes(1));
    const decoded = isBare ? decodeNormal(shader, signal) : signal;
    return decoded.map((component, i) => ({ ...component, value: Number(i === 2) }));
  };

/** Light that scatters under the surface is drawn as diffuse, and a coat tints what is under it. */
function layered(base: Term, subsurface: Term, subsurfaceWeight: Term, coatWeight: Term): Term {
  return product(mix(base, subsurface, subsurfaceWeight), mix(fixed(1), color("coat_color", 1), coatWeight));
}

function standardSurface(base: number, baseColor: number): Model {
  return {
    diffuseColor: layered(
      product(color("base_color", baseColor), data("base", base)),
      color("subsurface_color", 1),
      data("subsurface", 0),
      data("coat", 0),
    ),
    metallic: data("metalness", 0),
    roughness: data("specular_roughness", 0.2),
    ior: data("specular_IOR", 1.5),
    specularIntensity: data("specular", 1),
    specularTint: color("specular_color", 1),
    anisotropy: data("specular_anisotropy", 0),
    transmission: data("transmission", 0),
    transmissionColor: color("transmission_color", 1),
    sheenColor: product(color("sheen_color", 1), data("sheen", 0)),
    sheenRoughness: data("sheen_roughness", 0.3),
    clearcoat: data("coat", 0),
    clearcoatRoughness: data("coat_roughness", 0.1),
    iridescence: isPositive(data("thin_film_thickness", 0)),
    iridescenceThickness: data("thin_film_thickness", 0),
    emissiveColor: product(glow("emission_color", 1), data("emission", 0)),
    opacity: average(data("opacity", 1)),
    normal: normal("normal"),
  };
}

const OPEN_PBR: Model = {
  diffuseColor: layered(
    product(color("base_color", 0.8), data("base_weight", 1)),
    color("subsurface_color", 0.8),
    data("subsurface_weight", 0),
    data("coat_weight", 0),
  ),
  metallic: data("base_metalness", 0),
  roughness: data("specular_roughness", 0.3),
  ior: data("specular_ior", 1.5),
  specularIntensity: data("specular_weight", 1),
  specularTint: color("specular_color", 1),
  anisotropy: data("specular_roughness_anisotropy", 0),
  transmission: data("transmission_weight", 0),
  transmissionColor: color("transmission_color", 1),
  sheenColor: product(color("fuzz_color", 1), data("fuzz_weight", 0)),
  sheenRoughness: data("fuzz_roughness", 0.5),
  clearcoat: data("coat_weight", 0),
  clearcoatRoughness: data("coat_roughness", 0),
  iridescence: data("thin_film_weight", 0),
  // From micrometres.
  iridescenceThickness: product(data("thin_film_thickness", 0.5), fixed(1000)),
  // As in MaterialX's own implementation, one nit is a radiance of 1.
  emissiveColor: product(glow("emission_color", 1), data("emission_luminance", 0)),
  opacity: data("geometry_opacity", 1),
  normal: normal("geometry_normal"),
};

/** A term for each of glTF's alpha modes: opaque, mask and blend. */
const byAlphaMode =
  (...terms: readonly [Term, Term, Term]): Term =>
  (shader) =>
    (terms[shader.number("alpha_mode", 0)] ?? terms[0])(shader);

const GLTF_PBR: Model = {
  diffuseColor: color("base_color", 1),
  metallic: data("metallic", 1),
  roughness: data("roughness", 1),
  ior: data("ior", 1.5),
  specularIntensity: data("specular", 1),
  specularTint: color("specular_color", 1),
  anisotropy: data("anisotropy_strength", 0),
  transmission: data("transmission", 0),
  transmissionColor: color("base_color", 1),
  sheenColor: color("sheen_color", 0),
  sheenRoughness: data("sheen_roughness", 0),
  clearcoat: data("clearcoat", 0),
  clearcoatRoughness: data("clearcoat_roughness", 0),
  iridescence: data("iridescence", 0),
  iridescenceThickness: data("iridescence_thickness", 100),
  emissiveColor: product(glow("emissive", 0), data("emissive_strength", 1)),
  opacity: byAlphaMode(fixed(1), data("alpha", 1), data("alpha", 1)),
  opacityThreshold: byAlphaMode(fixed(0), data("alpha_cutoff", 0.5), fixed(0)),
  occlusion: data("occlusion", 1),
  normal: normal("normal"),
};

const PREVIEW_DATA = [
  "useSpecularWorkflow",
  "metallic",
  "roughness",
  "clearcoat",
  "clearcoatRoughness",
  "opacity",
  "opacityThreshold",
  "ior",
  "displacement",
  "occlusion",
] as const;

const PREVIEW_SURFACE: Model = {
  ...Object.fromEntries(PREVIEW_DATA.map((name) => [name, data(name, ...DEFAULT_SURFACE[name].value)])),
  diffuseColor: color("diffuseColor", 0.18),
  emissiveColor: color("emissiveColor", 0),
  specularColor: color("specularColor", 0),
  opacityIsPresence: data("opacityMode", 0),
  normal: normal("normal"),
};

const UNLIT: Model = {
  diffuseColor: fixed(0),
  specularIntensity: fixed(0),
  emissiveColor: product(color("emission_color", 1), data("emission", 1)),
  opacity: data("opacity", 1),
};

const REALITYKIT_PBR: Model = {
  diffuseColor: color("baseColor", 0.18),
  emissiveColor: glow("emissiveColor", 0),
  metallic: data("metallic", 0),
  roughness: data("roughness", 0.5),
  occlusion: data("ambientOcclusion", 1),
  clearcoat: data("clearcoat", 0),
  clearcoatRoughness: data("clearcoatRoughness", 0.01),
  opacity: data("opacity", 1),
  opacityThreshold: data("opacityThreshold", 0),
  normal: normal("normal"),
};

/** Unlit colour is drawn as diffuse, because it is used for plain paint and would otherwise be told as glowing. */
const REALITYKIT_UNLIT: Model = {
  diffuseColor: color("color", 0.18),
  specularIntensity: fixed(0),
  opacity: data("opacity", 1),
  opacityThreshold: data("opacityThreshold", 0),
};

/** By nodedef. */
export const MODELS = new Map<string, Model>([
  ["ND_standard_surface_surfaceshader", standardSurface(1, 0.8)],
  ["ND_standard_surface_surfaceshader_100", standardSurface(0.8, 1)],
  ["ND_open_pbr_surface_surfaceshader", OPEN_PBR],
  ["ND_gltf_pbr_surfaceshader", GLTF_PBR],
  ["ND_UsdPreviewSurface_surfaceshader", PREVIEW_SURFACE],
  ["ND_surface_unlit", UNLIT],
  ["ND_realitykit_pbr_surfaceshader", REALITYKIT_PBR],
  ["ND_realitykit_unlit_surfaceshader", REALITYKIT_UNLIT],
]);
