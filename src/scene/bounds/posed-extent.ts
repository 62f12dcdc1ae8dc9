import { asDictionary, type Prim, type TimeCode } from "../../usd/index.ts";
import { readGprim } from "../geometry/gprim.ts";
import { skinOf } from "../skeleton/index.ts";
import { type Box, boxAround } from "../space/box.ts";
import { inherited } from "../traversal/inherited.ts";

/**
 * Whether a prim is at or below a SkelRoot that asks to be measured as it is posed, as those read from glTF do.
 * OpenUSD's estimate leaves out whatever is not skinned, and there that may be the whole scene.
 */
export const measuresPose = inherited(
  false,
  (prim, above) =>
    above ||
    (prim.isA("SkelRoot") && asDictionary(prim.metadata("customData"))?.get("measurePose")?.value === true),
);

export function posedExtent(prim: Prim, time: TimeCode): Box | undefined {
  const skin = measuresPose(prim) ? skinOf(prim) : undefined;
  const polygons = skin && readGprim(prim, time)?.build();
  return polygons && boxAround(skin.deform(polygons, time).points);
}
