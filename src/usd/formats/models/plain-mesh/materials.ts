import { folderOf, isUrl } from "../../../asset-path.ts";
import type { Path } from "../../../sdf/path.ts";
import type { PrimSpec } from "../../../sdf/spec.ts";
import { AssetPath } from "../../../sdf/value.ts";
import { COSTS } from "../../decoding/memory-budget.ts";
import type { ModelFile } from "../model-file.ts";
import { connect, definePrim, setAttribute } from "../prims.ts";

/** The inputs of UsdPreviewSurface that these formats can fill. */
const INPUT_TYPES = {
  diffuseColor: "color3f",
  emissiveColor: "color3f",
  normal: "normal3f",
  opacity: "float",
  roughness: "float",
  metallic: "float",
  clearcoat: "float",
  clearcoatRoughness: "float",
  ior: "float",
} as const;

export type InputName = keyof typeof INPUT_TYPES;

export interface Texture {
  readonly path: string;
  /** For an input of one number. */
  readonly channel?: string | undefined;
  readonly isClamped?: boolean;
  readonly scale?: readonly number[] | undefined;
  readonly translation?: readonly number[] | undefined;
  /** What is added to each value, after it has been multiplied by `gain`. */
  readonly base?: number | undefined;
  readonly gain?: number | undefined;
}

export interface Surface {
  readonly values: Partial<Record<InputName, number | readonly number[]>>;
  readonly textures: Partial<Record<InputName, Texture>>;
}

const single = (value: number | readonly number[]) =>
  typeof value === "number" ? Math.fround(value) : value.map(Math.fround);

/** Exporters write where a file was on their own machine. Unless that is with the model, it is sought by name alone. */
export function portablePath(file: ModelFile, written: string): string {
  const path = written
    .replace(/^"(.*)"$/, "$1")
    .replace(/^file:\/+/i, "/")
    .replaceAll("\\", "/");
  if (isUrl(path) || !/^([a-z]:)?\//i.test(path)) return path;
  const folder = folderOf(file.identifier);
  return path.slice((folder && path.startsWith(folder) ? folder : folderOf(path)).length);
}

/** Makes each material under one scope of the scene. */
export class MaterialWriter {
  private scope: PrimSpec | undefined;

  constructor(
    private readonly file: ModelFile,
    private readonly root: PrimSpec,
  ) {}

  /** One with no surface keeps its name, which may be all that says what a part is. Its meshes show their own colours. */
  define(name: string | undefined, surface: Surface | undefined, readsDisplayColor = false): Path {
    this.scope ??= definePrim(this.file, this.root, "Scope", undefined, "Materials");
    const material = definePrim(this.file, this.scope, "Material", name);
    if (!surface) return material.path;
    const shader = this.shader(material, "Surface", "UsdPreviewSurface");
    connect(setAttribute(material, "outputs:surface", "token"), output(shader, "surface", "token"));
    let st: Path | undefined;
    for (const [name, type] of Object.entries(INPUT_TYPES) as [InputName, string][]) {
      const [value, texture] = [surface.values[name], surface.textures[name]];
      const isPainted = name === "diffuseColor" && readsDisplayColor;
      if (value === undefined && !texture && !isPainted) continue;
      const input = setAttribute(shader, `inputs:${name}`, type, value === undefined ? value : single(value));
      if (texture) {
        st ??= this.primvarReader(material, "st", "float2");
        connect(input, this.texture(material, name, texture, st));
      } else if (isPainted) connect(input, this.primvarReader(material, "displayColor", "float3"));
    }
    return material.path;
  }

  private shader(material: PrimSpec, name: string, id: string): PrimSpec {
    this.file.budget.spend(8 * COSTS.spec);
    const shader = definePrim(this.file, material, "Shader", name);
    setAttribute(shader, "info:id", "token", id, { variability: "uniform" });
    return shader;
  }

  private primvarReader(material: PrimSpec, primvar: string, type: string): Path {
    const reader = this.shader(material, `${primvar}Reader`, `UsdPrimvarReader_${type}`);
    setAttribute(reader, "inputs:varname", "string", primvar);
    return output(reader, "result", type);
  }

  private coordinates(material: PrimSpec, name: InputName, { scale, translation }: Texture, st: Path): Path {
    if (!scale && !translation) return st;
    const node = this.shader(material, `${name}Transform`, "UsdTransform2d");
    connect(setAttribute(node, "inputs:in", "float2"), st);
    if (scale) setAttribute(node, "inputs:scale", "float2", single(scale));
    if (translation) setAttribute(node, "inputs:translation", "float2", single(translation));
    return output(node, "result", "float2");
  }

  private texture(material: PrimSpec, name: InputName, texture: Texture, st: Path): Path {
    const type = INPUT_TYPES[name];
    const node = this.shader(material, `${name}Texture`, "UsdUVTexture");
    setAttribute(node, "inputs:file", "asset", new AssetPath(texture.path));
    setAttribute(node, "inputs:sourceColorSpace", "token", type === "color3f" ? "sRGB" : "raw");
    connect(setAttribute(node, "inputs:st", "float2"), this.coordinates(material, name, texture, st));
    for (const wrap of ["inputs:wrapS", "inputs:wrapT"])
      setAttribute(node, wrap, "token", texture.isClamped ? "clamp" : "repeat");
    const { gain = 1, base = 0 } = name === "normal" ? { gain: 2, base: -1 } : texture;
    if (gain !== 1) setAttribute(node, "inputs:scale", "float4", single([gain, gain, gain, 1]));
    if (base !== 0) setAttribute(node, "inputs:bias", "float4", single([base, base, base, 0]));
    return type === "float" ? output(node, texture.channel ?? "r", type) : output(node, "rgb", "float3");
  }
}

function output(shader: PrimSpec, name: string, type: string): Path {
  setAttribute(shader, `outputs:${name}`, type);
  return `${shader.path}.outputs:${name}`;
}
