import type { Narration } from "../../narration/index.ts";
import { readLight, viewsOf } from "../../scene/index.ts";
import type { Stage } from "../../usd/index.ts";
import type { ViewChoices } from "../protocol/types.ts";

function hasLights(stage: Stage): boolean {
  for (const prim of stage.traverse()) if (readLight(prim, 0)) return true;
  return false;
}

export function viewChoices(stage: Stage, narration: Narration): ViewChoices {
  const { cameras, authorView, products } = viewsOf(stage);
  return {
    cameras: cameras
      .flatMap((path) => stage.primAt(path) ?? [])
      .map((prim) => ({
        path: prim.path,
        label: narration.label(prim),
        description: narration.staticDescription(prim),
      })),
    hasAuthorView: authorView !== null,
    products,
    hasLights: hasLights(stage),
  };
}
