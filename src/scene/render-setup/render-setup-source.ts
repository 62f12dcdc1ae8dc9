import type { Prim, Stage } from "../../usd/index.ts";
import { findLighting } from "./lighting.ts";
import { shotAt } from "./shot.ts";
import type { RenderSetupSource } from "./types.ts";

export function createRenderSetupSource(stage: Stage): RenderSetupSource {
  let found: { root: Prim; lightingAt: ReturnType<typeof findLighting> } | undefined;
  return {
    async lightsAt(time) {
      // A stage that has recomposed has new prims.
      if (found?.root !== stage.pseudoRoot)
        found = { root: stage.pseudoRoot, lightingAt: findLighting(stage) };
      return found.lightingAt(time);
    },
    shotAt: async (request, time) => shotAt(stage, request, time),
  };
}
