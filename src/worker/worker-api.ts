import { expose } from "comlink";
import type { RenderSceneSource } from "../scene/index.ts";
import { createSceneHost } from "./host/scene-host.ts";
import { onDemand } from "./queries/on-demand.ts";

const { open, queries, stage } = createSceneHost(location.origin);

const renderSource: RenderSceneSource = onDemand(
  async () => (await import("./queries/render-queries.ts")).renderQueries(stage()),
  ["begin", "nextBatch", "poseAt", "lightsAt", "shotAt", "readTexture"],
);

const api = { open, ping: () => {}, ...queries, ...renderSource };
export type WorkerApi = typeof api;

export const exposeApi = (): void => expose(api);
