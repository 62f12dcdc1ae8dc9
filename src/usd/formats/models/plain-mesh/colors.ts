import { srgbToLinear } from "../../../srgb.ts";

/** The value that stands for full strength. Files give fractions, bytes or 16 bits, whatever type they declare. */
export function fullScaleOf(values: Float32Array, isWhole = false): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) if ((values[i] ?? 0) > most) most = values[i] ?? 0;
  if (most < 2 && !isWhole) return 1;
  return most <= 255 ? 255 : 65535;
}

/** These formats hold sRGB. Converts in place. */
export function toLinearColors(colors: Float32Array, fullScale: number): Float32Array {
  // A power for each of millions of bytes would take longer than reading the file.
  const table =
    fullScale === 255 ? Float32Array.from({ length: 256 }, (_, byte) => srgbToLinear(byte / 255)) : undefined;
  for (let i = 0; i < colors.length; i++) {
    const value = colors[i] ?? 0;
    colors[i] = table?.[Math.round(value)] ?? srgbToLinear(value / fullScale);
  }
  return colors;
}
