import { Color, DoubleSide, FrontSide, MeshPhysicalMaterial, MeshStandardMaterial } from "three";
import type { Surface, SurfaceInputName, TextureRead } from "../../scene/index.ts";
import { patchShader } from "./shader-patches.ts";
import type { Textures } from "./textures.ts";

/** The reflectance at an index of refraction of 1.5, by which three multiplies its specular colour. */
const BASE_REFLECTANCE = 0.04;
const MAX_UV_SETS = 4;

interface Slot {
  readonly input: SurfaceInputName;
  readonly map: string;
  /** The property that holds the plain value, and that multiplies the map. */
  plain?(value: readonly number[]): object;
}

const color = (value: readonly number[]) => new Color().fromArray([...value]);

const STANDARD_SLOTS: readonly Slot[] = [
  { input: "diffuseColor", map: "map", plain: (value) => ({ color: color(value) }) },
  { input: "emissiveColor", map: "emissiveMap", plain: (value) => ({ emissive: color(value) }) },
  { input: "roughness", map: "roughnessMap", plain: ([roughness]) => ({ roughness }) },
  { input: "opacity", map: "alphaMap", plain: ([opacity]) => ({ opacity }) },
  { input: "normal", map: "normalMap" },
  { input: "occlusion", map: "aoMap" },
];
const METALLIC: Slot = { input: "metallic", map: "metalnessMap", plain: ([metalness]) => ({ metalness }) };
const SPECULAR: Slot = {
  input: "specularColor",
  map: "specularColorMap",
  plain: (value) => ({ ior: 1.5, specularColor: color(value).multiplyScalar(1 / BASE_REFLECTANCE) }),
};
const CLEARCOAT: readonly Slot[] = [
  { input: "clearcoat", map: "clearcoatMap", plain: ([clearcoat]) => ({ clearcoat }) },
  {
    input: "clearcoatRoughness",
    map: "clearcoatRoughnessMap",
    plain: ([clearcoatRoughness]) => ({ clearcoatRoughness }),
  },
];

const ONES = [1, 1, 1];

/** The primvars that a surface's textures are mapped by, in the order of three's UV channels. */
export function uvSetsOf(surface: Surface): string[] {
  const names = Object.values(surface).flatMap(({ texture }) => texture?.uvPrimvar ?? []);
  return [...new Set(names)].slice(0, MAX_UV_SETS);
}

export interface MaterialOptions {
  readonly isDoubleSided: boolean;
  /** The inputs that the geometry's vertex colours supply. */
  readonly fromVertices: readonly SurfaceInputName[];
}

/** The material can be drawn at once, in its plain values. `textured` resolves when it has its textures. */
export function buildMaterial(surface: Surface, options: MaterialOptions, textures: Textures) {
  const scalar = (name: SurfaceInputName) => surface[name].value[0] ?? 0;
  const isSpecular = scalar("useSpecularWorkflow") !== 0;
  const hasCoat = scalar("clearcoat") > 0 || surface.clearcoat.texture !== undefined;
  const material =
    isSpecular || hasCoat || scalar("ior") !== 1.5
      ? new MeshPhysicalMaterial({ ior: scalar("ior") })
      : new MeshStandardMaterial();
  const slots = [...STANDARD_SLOTS, isSpecular ? SPECULAR : METALLIC, ...(hasCoat ? CLEARCOAT : [])];
  for (const { input, plain } of slots) {
    Object.assign(material, plain?.(options.fromVertices.includes(input) ? ONES : surface[input].value));
  }

  const opacityVaries = surface.opacity.texture !== undefined || options.fromVertices.includes("opacity");
  material.alphaTest = scalar("opacityThreshold");
  material.transparent = material.alphaTest === 0 && (opacityVaries || material.opacity < 1);
  // What is opaque in places must still hide what is behind it there, but not where it is clear.
  material.depthWrite = !material.transparent || opacityVaries;
  if (material.transparent && opacityVaries) material.alphaTest = 1 / 255;
  material.side = options.isDoubleSided ? DoubleSide : FrontSide;
  material.vertexColors = options.fromVertices.length > 0;

  const reads = new Map<string, TextureRead>();
  patchShader(material, reads);
  const uvSets = uvSetsOf(surface);
  const loads = slots.map(async (slot) => {
    const read = surface[slot.input].texture;
    const texture = read && (await textures.load(read, Math.max(0, uvSets.indexOf(read.uvPrimvar))));
    return read && texture ? [{ ...slot, read, texture }] : [];
  });
  // All at once, so that the shader is compiled again only once.
  const textured = Promise.all(loads).then((loaded) => {
    for (const { map, plain, read, texture } of loaded.flat()) {
      Object.assign(material, plain?.(ONES), { [map]: texture, needsUpdate: true });
      reads.set(map, read);
    }
  });
  return { material, textured };
}
