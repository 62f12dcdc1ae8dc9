import { transfer } from "comlink";
import { createRenderSceneSource, type RenderSceneSource, transferablesOf } from "../../scene/index.ts";
import type { Stage } from "../../usd/index.ts";

async function handedOver<Result extends object>(answer: Promise<Result>): Promise<Result> {
  const result = await answer;
  return transfer(result, transferablesOf(result));
}

/** A picture source whose arrays move to the page, and aren't copied. */
export function pictureQueries(stage: Stage): RenderSceneSource {
  const source = createRenderSceneSource(stage);
  return {
    begin: (time, purposes) => handedOver(source.begin(time, purposes)),
    nextBatch: () => handedOver(source.nextBatch()),
    poseAt: (time) => handedOver(source.poseAt(time)),
    lightsAt: (time) => handedOver(source.lightsAt(time)),
    shotAt: (request, time) => handedOver(source.shotAt(request, time)),
    readTexture: (identifier) => handedOver(source.readTexture(identifier)),
  };
}
