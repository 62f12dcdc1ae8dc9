import { checkLimit, type Stage } from "../../usd/index.ts";
import { dimensionsOf } from "./dimensions.ts";

/** Rejects with a `UsdError` for an image that is too large. One with no dimensions must not be decoded. */
export async function readImage(stage: Stage, identifier: string) {
  const bytes = await stage.readAsset(identifier);
  const dimensions = dimensionsOf(bytes);
  const { width = 0, height = 0 } = dimensions ?? {};
  checkLimit("textureSize", Math.max(width, height), stage.limits, identifier);
  return { bytes, dimensions };
}
