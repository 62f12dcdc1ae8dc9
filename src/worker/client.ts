import { proxy, wrap } from "comlink";
import type { PictureSource } from "../scene/index.ts";
import { spawnWorker } from "./spawn-worker.ts";
import type { OpenRequest, OpenResult, Progress, SceneQueries } from "./types.ts";
import type { WorkerApi } from "./worker.ts";

/** One scene, in a worker of its own. */
export interface SceneClient {
  open(request: OpenRequest, onProgress: (progress: Progress) => void): Promise<OpenResult>;
  readonly queries: SceneQueries;
  readonly picture: PictureSource;
  /** Stops all its work and downloads at once. Calls that are still waiting never settle. */
  close(): void;
}

export function startWorker(): SceneClient {
  const worker = spawnWorker();
  const remote = wrap<WorkerApi>(worker);
  const stopped = new Promise<OpenResult>((resolve) => {
    const message = "The scene reader could not run. Check your connection and reload the page.";
    worker.addEventListener("error", () =>
      resolve({ status: "failed", problem: { code: "worker-failed", severity: "error", message } }),
    );
  });
  return {
    open: (request, onProgress) => Promise.race([remote.open(request, proxy(onProgress)), stopped]),
    queries: remote,
    picture: remote,
    close: () => worker.terminate(),
  };
}
