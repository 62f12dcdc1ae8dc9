import { clampRgb, formatHex, modeLrgb, modeRgb, useMode as register, wcagContrast } from "culori/fn";
import type { NodeHints } from "../../../../scene/shading/graph/index.ts";

register(modeRgb);
register(modeLrgb);

/** An authored colour, and text for it. On any colour, black or white has a contrast of at least 4.5. */
export function tintOf({ colour }: NodeHints): Record<string, string> {
  if (!colour) return {};
  const [r, g, b] = colour;
  const tint = formatHex(clampRgb({ mode: "rgb", r, g, b }));
  const textColour = wcagContrast(tint, "#000000") >= wcagContrast(tint, "#ffffff") ? "#000000" : "#ffffff";
  return { "--node-tint": tint, "--node-ink": textColour };
}
