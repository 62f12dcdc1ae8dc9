import { expose } from "comlink";
import type { RenderSceneSource } from "../scene/index.ts";
import { createSceneHost } from "./host/scene-host.ts";
import { onDemand } from "./queries/on-demand.ts";

const { open, queries, stage } = createSceneHost(location.origin);

const picture: RenderSceneSource = onDemand(
  async () => (await import("./queries/render-queries.ts")).pictureQueries(stage()),
  ["begin", "nextBatch", "poseAt", "lightsAt", "shotAt", "readTexture"],
);

const api = { open, ping: () => {}, ...queries, ...picture };
export type WorkerApi = typeof api;

export const exposeApi = (): void => expose(api);
