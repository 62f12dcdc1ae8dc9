import { convertRgbToLrgb } from "culori/fn";
import { UDIM } from "../images/udim.ts";
import type { TextureRead, Wrap } from "../shading/inputs/types.ts";
import type { Thumbnails } from "./thumbnails.ts";

const WRAPS: Record<Wrap, (at: number) => number> = {
  repeat: (at) => at - Math.floor(at),
  mirror: (at) => Math.abs(at - 2 * Math.round(at / 2)),
  clamp: (at) => Math.min(Math.max(at, 0), 1),
  // Renderers differ on what lies outside, so nothing is claimed of it.
  black: (at) => (at >= 0 && at <= 1 ? at : Number.NaN),
};

/** What a texture gives its input at a surface's coordinates, in linear light. Undefined where that is unknown. */
export async function texelAt(
  texture: TextureRead,
  [s = 0, t = 0]: readonly number[],
  thumbnails: Thumbnails,
): Promise<number[] | undefined> {
  const { identifier, uvTransform, channels, scale, bias, isSrgb } = texture;
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = uvTransform;
  const [u, v] = [a * s + c * t + e, b * s + d * t + f];
  const [wrapS, wrapT] = UDIM.test(identifier) ? (["repeat", "repeat"] as const) : texture.wrap;
  const [across, up] = [WRAPS[wrapS](u), WRAPS[wrapT](v)];
  if (Number.isNaN(across + up)) return undefined;
  const image = await thumbnails(identifier.replace(UDIM, String(1001 + Math.floor(u) + 10 * Math.floor(v))));
  if (!image) return undefined;
  const x = Math.min(Math.floor(across * image.width), image.width - 1);
  const y = Math.min(Math.floor((1 - up) * image.height), image.height - 1);
  const stored = (channel: number) => image.channelAt(x, y, channel) / 255;
  const encoded = { r: stored(0), g: stored(1), b: stored(2) };
  const linear = isSrgb ? convertRgbToLrgb(encoded) : encoded;
  const texel = [linear.r, linear.g, linear.b, stored(3)];
  return channels.map((channel) => (texel[channel] ?? 0) * (scale[channel] ?? 1) + (bias[channel] ?? 0));
}
