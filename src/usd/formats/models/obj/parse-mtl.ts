import { folderOf, isUrl } from "../../../asset-path.ts";
import { srgbToLinear } from "../../../srgb.ts";
import { COSTS } from "../../decoding/memory-budget.ts";
import type { ModelFile } from "../model-file.ts";
import { type InputName, portablePath, type Surface, type Texture } from "../plain-mesh/materials.ts";
import { TextScanner } from "../plain-mesh/text-scanner.ts";

/** One material's statements: the text after each keyword, by the keyword in lower case. */
type Statements = Map<string, string>;

const FRACTIONS = { pr: "roughness", pm: "metallic", pc: "clearcoat", pcr: "clearcoatRoughness" } as const;
const MAPS = {
  map_kd: "diffuseColor",
  map_ke: "emissiveColor",
  map_d: "opacity",
  map_pr: "roughness",
  map_pm: "metallic",
  norm: "normal",
} as const;
/** A bump map should hold heights, but many exporters put a normal map there. Only its name tells. */
const NORMAL_MAP = /(norm|nrm|[-_ ](n|nor|ddn)[-_ .])[^/]*$/i;
const OPTION =
  /^-(?:(blendu|blendv|cc|clamp|imfchan|type|colorspace)\s+(\S+)|(bm|boost|mm|o|s|t|texres)((?:\s+[-+.\d][-+.,\de]*(?=\s)){1,3}))\s+/i;
const CHANNELS = new Map(Object.entries({ r: "r", g: "g", b: "b", m: "a" }));

/** The numbers that a text starts with. */
function numbersIn(text = ""): number[] {
  const numbers = text
    .trim()
    .split(/\s+/, 3)
    .map((word) => Number.parseFloat(word.replace(",", ".")));
  const end = numbers.findIndex((number) => !Number.isFinite(number));
  return end < 0 ? numbers : numbers.slice(0, end);
}

const fraction = (value: number) => Math.min(Math.max(value, 0), 1);

function colorOf(text: string | undefined): number[] | undefined {
  const [red, green = red, blue = green] = numbersIn(text);
  if (red === undefined || green === undefined || blue === undefined) return undefined;
  return [red, green, blue].map(srgbToLinear);
}

/** Options come first, and the rest is the file's name, which may hold spaces. */
function textureOf(text: string | undefined, locate: (path: string) => string): Texture | undefined {
  const options = new Map<string, string>();
  let rest = text ?? "";
  for (let match = OPTION.exec(rest); match; match = OPTION.exec(rest)) {
    options.set((match[1] ?? match[3] ?? "").toLowerCase(), match[2] ?? match[4] ?? "");
    rest = rest.slice(match[0].length);
  }
  if (/^\.?$|[\\/]$/.test(rest)) return undefined;
  const pair = (option: string, fallback: number) => {
    const [u = fallback, v = fallback] = numbersIn(options.get(option));
    return u === fallback && v === fallback ? undefined : [u, v];
  };
  const [base, gain] = numbersIn(options.get("mm"));
  return {
    path: locate(rest),
    channel: CHANNELS.get(options.get("imfchan") ?? ""),
    isClamped: options.get("clamp") === "on",
    scale: pair("s", 1),
    translation: pair("o", 0),
    base,
    gain,
  };
}

function valuesOf(statements: Statements): Surface["values"] {
  const number = (keyword: string) => numbersIn(statements.get(keyword))[0];
  const values: Partial<Record<InputName, number | readonly number[]>> = {};
  const [diffuse, specular, emissive] = ["kd", "ks", "ke"].map((keyword) => colorOf(statements.get(keyword)));
  if (diffuse) values.diffuseColor = diffuse;
  if (emissive?.some(Boolean)) values.emissiveColor = emissive;
  // Exporters disagree on which end is opaque, and none means a surface that can't be seen at all.
  const opacity = number("d") ?? 1 - (number("tr") ?? 0);
  if (opacity > 0 && opacity < 1) values.opacity = opacity;
  const [exponent, ior = 1] = [number("ns"), number("ni")];
  if (ior > 1) values.ior = ior;
  // The roughness whose highlight is as wide as that of Phong's exponent.
  if (exponent !== undefined) values.roughness = (2 / (Math.max(exponent, 0) + 2)) ** 0.25;
  if (specular && !specular.some(Boolean)) values.roughness = 1;
  for (const [keyword, input] of Object.entries(FRACTIONS)) {
    const value = number(keyword);
    if (value !== undefined) values[input] = fraction(value);
  }
  return values;
}

function texturesOf(file: ModelFile, statements: Statements, locate: (path: string) => string) {
  const textures: Partial<Record<InputName, Texture>> = {};
  const bump = textureOf(statements.get("map_bump") ?? statements.get("bump"), locate);
  if (bump && NORMAL_MAP.test(bump.path)) textures.normal = bump;
  else if (bump) file.warn("shader-approximated", "has bump maps, which are not drawn.", "info");
  for (const [keyword, input] of Object.entries(MAPS)) {
    const texture = textureOf(statements.get(keyword), locate);
    if (texture) textures[input] = texture;
  }
  const { opacity, diffuseColor } = textures;
  if (opacity && opacity.path === diffuseColor?.path)
    textures.opacity = { ...opacity, channel: opacity.channel ?? "a" };
  return textures;
}

/** The materials of an MTL file, by name. `assetPath` leads to it from the model, and so do its textures' paths. */
export function parseMtl(file: ModelFile, bytes: Uint8Array, assetPath: string): Map<string, Surface> {
  const scanner = new TextScanner(bytes, assetPath, file.budget);
  const materials = new Map<string, Statements>();
  let statements: Statements | undefined;
  while (scanner.seekWord()) {
    const [keyword, text] = [scanner.word().toLowerCase(), scanner.rest()];
    file.budget.spend(COSTS.spec + 2 * (keyword.length + text.length));
    if (keyword === "newmtl") {
      statements = new Map();
      materials.set(text, statements);
    } else statements?.set(keyword, text);
  }
  function locate(written: string): string {
    const path = portablePath(file, written);
    return isUrl(path) ? path : folderOf(assetPath) + path;
  }
  return new Map(
    Array.from(materials, ([name, each]) => [
      name,
      { values: valuesOf(each), textures: texturesOf(file, each, locate) },
    ]),
  );
}
