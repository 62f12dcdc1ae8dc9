import { cached } from "../../../../cached.ts";
import type { Path } from "../../../../sdf/path.ts";
import type { PrimSpec } from "../../../../sdf/spec.ts";
import { connect, definePrim, setAttribute } from "../../prims.ts";
import { UNIFORM, uvPrimvar } from "../geometry/gprim.ts";
import type { Gltf } from "../source/gltf.ts";
import { type Json, unlessFaulty } from "../source/json.ts";
import type { Images } from "./images.ts";
import type { Input } from "./inputs.ts";

const NEAREST = 9728;
const WRAPS = new Map([
  [33071, "clamp"],
  [33648, "mirror"],
]);

export const floats = (values: readonly number[]) =>
  values.length === 1 ? Math.fround(values[0] ?? 0) : values.map(Math.fround);

export function addOutput(shader: PrimSpec, name: string, typeName: string): Path {
  setAttribute(shader, `outputs:${name}`, typeName);
  return `${shader.path}.outputs:${name}`;
}

/** Makes the shaders of one material. */
export class Network {
  private readonly coordinates = new Map<string, Path>();

  constructor(
    private readonly gltf: Gltf,
    private readonly images: Images,
    private readonly material: PrimSpec,
  ) {}

  shader(name: string, id: string): PrimSpec {
    const shader = definePrim(this.gltf.file, this.material, "Shader", undefined, name);
    setAttribute(shader, "info:id", "token", id, UNIFORM);
    return shader;
  }

  primvar(name: string, fallback: readonly number[]): Path {
    const type = fallback.length === 1 ? "float" : `float${fallback.length}`;
    const reader = this.shader(name, `UsdPrimvarReader_${type}`);
    setAttribute(reader, "inputs:varname", "string", name);
    setAttribute(reader, "inputs:fallback", type, floats(fallback));
    return addOutput(reader, "result", type);
  }

  /** The output that gives an input its texture, if it has one. */
  texture(
    name: string,
    { texture: info, channels = "rgb", scale, bias = [], isNormal }: Input,
  ): Path | undefined {
    const { root, file } = this.gltf;
    const texture = info?.item("index", root.list("textures"));
    const image = texture && this.images.of(texture);
    if (!info || !texture || !image) return undefined;
    const sampler = unlessFaulty(file, "a sampler", () =>
      texture.optionalItem("sampler", root.list("samplers")),
    );
    const shader = this.shader(`${name}Texture`, "UsdUVTexture");
    setAttribute(shader, "inputs:file", "asset", image);
    connect(setAttribute(shader, "inputs:st", "float2"), this.coordinatesOf(info));
    for (const wrap of ["wrapS", "wrapT"])
      setAttribute(shader, `inputs:${wrap}`, "token", WRAPS.get(sampler?.count(wrap, 0) ?? 0) ?? "repeat");
    if (sampler?.raw("magFilter") === NEAREST)
      setAttribute(shader, "inputs:gltf:magFilter", "token", "nearest");
    // Alpha is never encoded, so it can share the image that was decoded for the colour.
    const isSrgb = channels === "a" || (channels === "rgb" && !isNormal);
    setAttribute(shader, "inputs:sourceColorSpace", "token", isSrgb ? "sRGB" : "raw");
    const byChannel = (values: readonly number[], others: number) =>
      floats([..."rgba"].map((channel) => values[channels.indexOf(channel)] ?? others));
    setAttribute(shader, "inputs:scale", "float4", byChannel(scale, 1));
    setAttribute(shader, "inputs:bias", "float4", byChannel(bias, 0));
    return addOutput(shader, channels, channels === "rgb" ? "float3" : "float");
  }

  private coordinatesOf(info: Json): Path {
    const transform = info.extension("KHR_texture_transform");
    const name = uvPrimvar((transform?.has("texCoord") ? transform : info).count("texCoord", 0));
    const source = cached(this.coordinates, name, () => this.primvar(name, [0, 0]));
    if (!transform) return source;
    const [u = 0, v = 0] = transform.numbers("offset", [0, 0]);
    const [width = 1, height = 1] = transform.numbers("scale", [1, 1]);
    const angle = transform.number("rotation", 0);
    return cached(this.coordinates, [name, u, v, width, height, angle].join(), () => {
      const shader = this.shader("Transform", "UsdTransform2d");
      connect(setAttribute(shader, "inputs:in", "float2"), source);
      setAttribute(shader, "inputs:scale", "float2", floats([width, height]));
      setAttribute(shader, "inputs:rotation", "float", floats([(angle * 180) / Math.PI]));
      // glTF scales and turns about the image's top left corner, and USD about the bottom left.
      const translation = [u + Math.sin(angle) * height, 1 - v - Math.cos(angle) * height];
      setAttribute(shader, "inputs:translation", "float2", floats(translation));
      return addOutput(shader, "result", "float2");
    });
  }
}
