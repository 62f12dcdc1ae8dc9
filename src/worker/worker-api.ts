import { expose } from "comlink";
import type { RenderSceneSource } from "../scene/index.ts";
import { onDemand } from "./on-demand.ts";
import { createSceneHost } from "./scene-host.ts";

const { open, queries, stage } = createSceneHost(location.origin);

const picture: RenderSceneSource = onDemand(
  async () => (await import("./picture-queries.ts")).pictureQueries(stage()),
  ["begin", "nextBatch", "poseAt", "lightsAt", "shotAt", "readTexture"],
);

const api = { open, ping: () => {}, ...queries, ...picture };
export type WorkerApi = typeof api;

export const exposeApi = (): void => expose(api);
