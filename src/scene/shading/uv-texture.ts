import { mat2d } from "gl-matrix";
import { asAssetPath } from "../../usd/index.ts";
import type { SurfaceInput, TextureRead, Wrap } from "../types.ts";
import type { ShaderInputs } from "./network.ts";

const WRAPS: readonly Wrap[] = ["repeat", "mirror", "clamp", "black"];

/** Data is not gamma-encoded unless the author says so; normals are stored from 0 to 1. */
export type Meaning = "color" | "data" | "normal";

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
  return { uvPrimvar: node?.text("varname") ?? "st", uvTransform };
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
  const fallback = node.numbers("fallback", [0, 0, 0, 1]);
  const value = node.feed("fallback").value === undefined ? otherwise : channels.map((i) => fallback[i] ?? 0);
  const identifier = asAssetPath(node.feed("file").value)?.identifier;
  if (!identifier) return { value };

  const wrap = (name: string) => WRAPS.find((mode) => mode === node.text(name)) ?? "repeat";
  const colorSpace = node.text("sourceColorSpace");
  const isBareNormal = meaning === "normal" && !node.feed("scale").value && !node.feed("bias").value;
  return {
    value,
    texture: {
      identifier,
      channels,
      scale: node.numbers("scale", isBareNormal ? [2, 2, 2, 1] : [1, 1, 1, 1]),
      bias: node.numbers("bias", isBareNormal ? [-1, -1, -1, 0] : [0, 0, 0, 0]),
      wrap: [wrap("wrapS"), wrap("wrapT")],
      isSrgb: colorSpace === "sRGB" || (colorSpace !== "raw" && meaning === "color"),
      ...readCoordinates(node),
    },
  };
}
