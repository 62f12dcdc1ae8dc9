import type { Narration } from "../../narration/index.ts";
import type { Prim, TimeCode } from "../../usd/index.ts";
import type { PrimDetails } from "../protocol/types.ts";

export function primDetails(prim: Prim, narration: Narration, time: TimeCode): PrimDetails {
  const { details, captions, tags } = narration.words(prim, time);
  return {
    path: prim.path,
    typeName: prim.typeName,
    label: narration.label(prim),
    description: narration.staticDescription(prim),
    details,
    captions: captions.map(({ instance, chain }) => ({
      instance,
      chain: chain.map((caption) => ({
        ...caption,
        fromLabel: narration.label(prim.stage.primAt(caption.from) ?? prim),
      })),
    })),
    tags,
    variantSets: prim.variantSets.filter(({ variants }) => variants.length > 0),
  };
}
