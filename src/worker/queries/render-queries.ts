import { transfer } from "comlink";
import { createRenderSceneSource, type RenderSceneSource, transferablesOf } from "../../scene/index.ts";
import type { Stage } from "../../usd/index.ts";

async function transferred<Result extends object>(answer: Promise<Result>): Promise<Result> {
  const result = await answer;
  return transfer(result, transferablesOf(result));
}

/** The render scene's arrays are transferred to the page, not copied. */
export function renderQueries(stage: Stage): RenderSceneSource {
  const source = createRenderSceneSource(stage);
  return {
    begin: (time, purposes) => transferred(source.begin(time, purposes)),
    nextBatch: () => transferred(source.nextBatch()),
    poseAt: (time) => transferred(source.poseAt(time)),
    lightsAt: (time) => transferred(source.lightsAt(time)),
    shotAt: (request, time) => transferred(source.shotAt(request, time)),
    readTexture: (identifier) => transferred(source.readTexture(identifier)),
  };
}
