import { expose, transfer } from "comlink";
import { createPictureSource, type PictureSource, transferablesOf } from "../scene/index.ts";
import { createSceneHost } from "./scene-host.ts";

const { open, queries, stage } = createSceneHost(location.origin);

let source: PictureSource | undefined;

async function fromPicture<Result extends object>(
  ask: (source: PictureSource) => Promise<Result>,
): Promise<Result> {
  source ??= createPictureSource(stage());
  const result = await ask(source);
  return transfer(result, transferablesOf(result));
}

const picture: PictureSource = {
  begin: (time, purposes) => fromPicture((source) => source.begin(time, purposes)),
  nextBatch: () => fromPicture((source) => source.nextBatch()),
  poseAt: (time) => fromPicture((source) => source.poseAt(time)),
  lightsAt: (time) => fromPicture((source) => source.lightsAt(time)),
  shotAt: (request, time) => fromPicture((source) => source.shotAt(request, time)),
  readTexture: (identifier) => fromPicture((source) => source.readTexture(identifier)),
};

const api = { open, ping: () => {}, ...queries, ...picture };
export type WorkerApi = typeof api;
expose(api);
