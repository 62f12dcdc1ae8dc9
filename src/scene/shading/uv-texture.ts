import { mat2d } from "gl-matrix";
import { asAssetPath, asString } from "../../usd/index.ts";
import type { ShaderInputs } from "./inputs/network.ts";
import type { SurfaceInput, TextureRead, Wrap } from "./inputs/types.ts";
import { isGammaEncoded } from "./materialx/color-space.ts";

const WRAPS = new Map<string | undefined, Wrap>([
  ["mirror", "mirror"],
  ["clamp", "clamp"],
  ["black", "black"],
  // The formats that we read hold no wrap mode, and black is what the specification then asks for.
  ["useMetadata", "black"],
]);

/** Data is not gamma-encoded unless the author says so; normals are stored from 0 to 1. */
export type Meaning = "color" | "data" | "normal";

/** The name may itself come from a string primvar reader, whose fallback then stands for it. */
export function primvarNameOf(reader: ShaderInputs): string | undefined {
  return reader.upstream("varname")?.text("fallback") ?? reader.text("varname");
}

/** Follows `st` back through any UsdTransform2d nodes to the primvar that it reads. */
function readCoordinates(texture: ShaderInputs): Pick<TextureRead, "uvPrimvar" | "uvTransform"> {
  const uvTransform = [1, 0, 0, 1, 0, 0];
  const seen = new Set<string>();
  let node = texture.upstream("st");
  for (; node?.id === "UsdTransform2d" && !seen.has(node.shader.path); node = node.upstream("in")) {
    seen.add(node.shader.path);
    const [degrees = 0] = node.numbers("rotation", [0]);
    mat2d.translate(uvTransform, uvTransform, node.numbers("translation", [0, 0]));
    mat2d.rotate(uvTransform, uvTransform, (degrees * Math.PI) / 180);
    mat2d.scale(uvTransform, uvTransform, node.numbers("scale", [1, 1]));
  }
  return { uvPrimvar: (node && primvarNameOf(node)) || "st", uvTransform };
}

function isSrgb(node: ShaderInputs, meaning: Meaning): boolean {
  const spaces = [node.text("sourceColorSpace"), asString(node.feed("file").holder?.metadata("colorSpace"))];
  const named = spaces.find((space) => space && space !== "auto" && space !== "unknown");
  return named ? isGammaEncoded(named) : meaning === "color";
}

/** `otherwise` stands in for a file that can't be read, unless the texture has a fallback of its own. */
export function readUvTexture(
  node: ShaderInputs,
  output: string,
  meaning: Meaning,
  otherwise: readonly number[],
): SurfaceInput {
  const single = ["r", "g", "b", "a"].indexOf(output);
  const channels = otherwise.map((_, i) => (single < 0 ? i : single));
  const isBareNormal = meaning === "normal" && !node.feed("scale").holder && !node.feed("bias").holder;
  const scale = node.numbers("scale", isBareNormal ? [2, 2, 2, 1] : [1, 1, 1, 1]);
  const bias = node.numbers("bias", isBareNormal ? [-1, -1, -1, 0] : [0, 0, 0, 0]);
  const fallback = node.numbers("fallback", [0, 0, 0, 1]);
  const value = node.feed("fallback").holder
    ? channels.map((i) => (fallback[i] ?? 0) * (scale[i] ?? 1) + (bias[i] ?? 0))
    : otherwise;
  const identifier = asAssetPath(node.feed("file").value)?.identifier;
  if (!identifier) return { value };

  // Exporters leave the mode out for textures that tile.
  const wrap = (name: string) => WRAPS.get(node.text(name)) ?? "repeat";
  return {
    value,
    texture: {
      identifier,
      channels,
      scale,
      bias,
      wrap: [wrap("wrapS"), wrap("wrapT")],
      isSrgb: isSrgb(node, meaning),
      ...(node.text("gltf:magFilter") === "nearest" && { isPixelated: true }),
      ...readCoordinates(node),
    },
  };
}
