import type { Picked } from "../../scene/index.ts";

/** The grey of the farthest surface, which must still differ from nothing at all on a black page. */
const FARTHEST = 32;

/** Replaces the three bytes of each pixel that has been drawn, read as one number. */
function recolor(pixels: Uint8ClampedArray, colorOf: (number: number) => number): void {
  const view = new DataView(pixels.buffer, pixels.byteOffset);
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3]) view.setUint32(at, (colorOf(view.getUint32(at) >>> 8) << 8) | 255);
  }
}

/** From white for the nearest surface in the image, evenly with distance, to dark grey for the farthest. */
export function encodeDepthAov(pixels: Uint8ClampedArray): void {
  let [nearest, farthest] = [Infinity, 0];
  recolor(pixels, (depth) => {
    nearest = Math.min(nearest, depth);
    farthest = Math.max(farthest, depth);
    return depth;
  });
  // A wall that faces the camera differs only by rounding, which must not be stretched into a pattern.
  const span = Math.max(farthest - nearest, 4096);
  recolor(pixels, (depth) => Math.round(255 - ((255 - FARTHEST) * (depth - nearest)) / span) * 0x010101);
}

/** FNV-1a, so that a prim has the same colour in every frame and from every camera. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  // Names that differ only at the end should still look different.
  return Math.imul(value ^ (value >>> 15), 0x9e3779b1) >>> 8;
}

/** One colour for each gprim, and for each instance of a point instancer. */
export function encodeIdAov(pixels: Uint8ClampedArray, pickedAt: (id: number) => Picked | null): void {
  const colors = new Map<number, number>();
  recolor(pixels, (id) => {
    let color = colors.get(id);
    if (color === undefined) {
      const picked = pickedAt(id);
      color = hash(`${picked?.path}[${picked?.instance ?? ""}]`);
      colors.set(id, color);
    }
    return color;
  });
}
