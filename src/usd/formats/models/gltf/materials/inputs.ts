import type { Json } from "../source/json.ts";

/** What feeds one input of a surface: `scale`, times any texture's channels, plus `bias`. */
export interface Input {
  readonly scale: readonly number[];
  readonly bias?: readonly number[];
  /** A textureInfo. */
  readonly texture?: Json | undefined;
  readonly channels?: "rgb" | "r" | "g" | "b" | "a";
  /** For what is not a colour, though it has three components. */
  readonly isNormal?: true;
}

/** By name. Those that UsdPreviewSurface lacks are in the namespace `gltf`, which other tools pass over. */
export type Inputs = Record<string, Input>;

const WHITE = [1, 1, 1];
const BLACK = [0, 0, 0];
/** Tools that know no transmission show glass by its opacity, and would lose it altogether at 0. */
const OPACITY_OF_GLASS = 0.25;

const plain = (...scale: readonly number[]): Input => ({ scale });

/** glTF names most pairs `…Factor` and `…Texture`. */
const scalar = (owner: Json, stem: string, fallback: number, channels: Input["channels"]): Input => ({
  scale: [owner.number(`${stem}Factor`, fallback)],
  texture: owner.optional(`${stem}Texture`),
  channels,
});

const color = (owner: Json, stem: string, fallback: readonly number[], strength = 1): Input => ({
  scale: owner.numbers(`${stem}Factor`, fallback).map((component) => component * strength),
  texture: owner.optional(`${stem}Texture`),
  channels: "rgb",
});

const specularGlossinessOf = (material: Json) => material.extension("KHR_materials_pbrSpecularGlossiness");

/** The colour with its alpha, in either workflow. */
export function baseColorOf(material: Json): { factor: readonly number[]; texture: Json | undefined } {
  const older = specularGlossinessOf(material);
  const [owner, stem] = older ? [older, "diffuse"] : [material.child("pbrMetallicRoughness"), "baseColor"];
  // Some exporters leave out the alpha.
  const hasAlpha = owner.numbers(`${stem}Factor`).length !== WHITE.length;
  const factor = hasAlpha
    ? owner.numbers(`${stem}Factor`, [...WHITE, 1])
    : [...owner.numbers(`${stem}Factor`), 1];
  return { factor, texture: owner.optional(`${stem}Texture`) };
}

export const usesAlpha = (material: Json) => ["MASK", "BLEND"].includes(material.text("alphaMode") ?? "");

function baseInputs(material: Json): Inputs {
  const { factor, texture } = baseColorOf(material);
  const cutoff = material.text("alphaMode") === "MASK" ? material.number("alphaCutoff", 0.5) : undefined;
  return {
    diffuseColor: { scale: factor.slice(0, 3), texture, channels: "rgb" },
    // A cutoff of 0 keeps everything, but a threshold of 0 would ask for blending.
    ...(usesAlpha(material) &&
      cutoff !== 0 && { opacity: { scale: factor.slice(3), texture, channels: "a" } }),
    ...(cutoff && { opacityThreshold: plain(cutoff) }),
  };
}

function workflowInputs(material: Json): Inputs {
  const older = specularGlossinessOf(material);
  if (older) {
    const texture = older.optional("specularGlossinessTexture");
    return {
      useSpecularWorkflow: plain(1),
      specularColor: { scale: older.numbers("specularFactor", WHITE), texture, channels: "rgb" },
      roughness: { scale: [-older.number("glossinessFactor", 1)], bias: [1], texture, channels: "a" },
    };
  }
  const pbr = material.child("pbrMetallicRoughness");
  const texture = pbr.optional("metallicRoughnessTexture");
  return {
    metallic: { ...scalar(pbr, "metallic", 1, "b"), texture },
    roughness: { ...scalar(pbr, "roughness", 1, "g"), texture },
  };
}

function detailInputs(material: Json): Inputs {
  const [normal, occlusion] = [material.optional("normalTexture"), material.optional("occlusionTexture")];
  const [tilt, shade] = [normal?.number("scale", 1) ?? 1, occlusion?.number("strength", 1) ?? 1];
  const strength = material.extension("KHR_materials_emissive_strength")?.number("emissiveStrength", 1);
  const emissiveColor = color(material, "emissive", BLACK, strength);
  return {
    ...(emissiveColor.scale.some(Boolean) && { emissiveColor }),
    ...(normal && {
      normal: {
        scale: [2 * tilt, 2 * tilt, 2],
        bias: [-tilt, -tilt, -1],
        texture: normal,
        channels: "rgb",
        isNormal: true,
      },
    }),
    ...(occlusion && { occlusion: { scale: [shade], bias: [1 - shade], texture: occlusion, channels: "r" } }),
  };
}

/** By the name that follows `KHR_materials_`. */
const EXTENSIONS: Record<string, (extension: Json, base: Inputs) => Inputs> = {
  clearcoat: (coat) => ({
    clearcoat: scalar(coat, "clearcoat", 0, "r"),
    clearcoatRoughness: scalar(coat, "clearcoatRoughness", 0, "g"),
  }),
  // 0 stands for an infinite index.
  ior: (refraction) => ({ ior: plain(refraction.number("ior", 1.5) || 1000) }),
  specular: (specular) => ({
    "gltf:specularIntensity": scalar(specular, "specular", 1, "a"),
    "gltf:specularTint": color(specular, "specularColor", WHITE),
  }),
  sheen: (sheen) => ({
    "gltf:sheenColor": color(sheen, "sheenColor", BLACK),
    "gltf:sheenRoughness": scalar(sheen, "sheenRoughness", 0, "a"),
  }),
  iridescence: (film) => ({
    "gltf:iridescence": scalar(film, "iridescence", 0, "r"),
    "gltf:iridescenceThickness": plain(film.number("iridescenceThicknessMaximum", 400)),
  }),
  anisotropy: (grain) => ({ "gltf:anisotropy": plain(grain.number("anisotropyStrength", 0)) }),
  transmission(glass, { opacity, diffuseColor = plain(...WHITE) }) {
    const transmission = scalar(glass, "transmission", 0, "r");
    const [amount = 0] = transmission.scale;
    if (amount === 0) return {};
    return {
      "gltf:transmission": transmission,
      "gltf:transmissionColor": plain(...diffuseColor.scale),
      ...(!opacity && {
        opacity: { ...transmission, scale: [-amount * (1 - OPACITY_OF_GLASS)], bias: [1] },
        "gltf:opacity": plain(1),
      }),
    };
  },
};

/** The parts of those extensions that a surface has no place for. */
const UNDRAWN = Object.entries({
  clearcoat: ["clearcoatNormalTexture"],
  iridescence: ["iridescenceThicknessTexture"],
  anisotropy: ["anisotropyTexture", "anisotropyRotation"],
});

export function undrawnParts(material: Json): string[] {
  return UNDRAWN.flatMap(([name, keys]) =>
    keys.filter((key) => material.extension(`KHR_materials_${name}`)?.raw(key)),
  );
}

export function inputsOf(material: Json): Inputs {
  const base = baseInputs(material);
  // To other tools it is matte, which is the fallback that the extension advises.
  if (material.extension("KHR_materials_unlit"))
    return { ...base, roughness: plain(1), "gltf:unlit": plain(1) };
  const inputs = { ...base, ...workflowInputs(material), ...detailInputs(material) };
  for (const [name, read] of Object.entries(EXTENSIONS)) {
    const extension = material.extension(`KHR_materials_${name}`);
    if (extension) Object.assign(inputs, read(extension, base));
  }
  return inputs;
}
