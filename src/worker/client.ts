import { type Endpoint, proxy, wrap } from "comlink";
import type { RenderSceneSource } from "../scene/index.ts";
import { type After, watchHeartbeat } from "./heartbeat.ts";
import type { OpenRequest, OpenResult, Progress } from "./protocol/types.ts";
import type { SceneQueries } from "./queries/scene-queries.ts";
import { spawnWorker } from "./spawn-worker.ts";
import type { WorkerApi } from "./worker-api.ts";

export { isIncomplete, isLostLayer } from "./protocol/incomplete.ts";
export { notDownloaded } from "./protocol/not-downloaded.ts";

/** A silent worker may be busy or dead: nothing tells which. */
export type Health = "answering" | "silent" | "crashed";

/** One scene, in a worker of its own. */
export interface SceneClient {
  open(request: OpenRequest, onProgress: (progress: Progress) => void): Promise<OpenResult>;
  readonly queries: SceneQueries;
  readonly renderSource: RenderSceneSource;
  /** Stops all its work and downloads at once. Calls that are still waiting never settle. */
  close(): void;
  /** Closes it while its scene stays on the page: waiting and later queries reject with `WorkerStopped`. */
  stop(): void;
}

export type StartWorker = (onHealth: (health: Health) => void) => SceneClient;

export class WorkerStopped extends Error {
  override readonly name = "WorkerStopped";

  constructor() {
    super("The scene reader has stopped.");
  }
}

/**
 * React shows a change of state in a microtask, which it queues after the change has raised its questions. They
 * go one later, so that neither the worker's work nor its downloads compete with what the user is waiting for.
 */
const afterRender = () => Promise.resolve().then();

export function connectWorker(
  worker: Endpoint & Pick<Worker, "terminate">,
  after: After,
  onHealth: (health: Health) => void,
): SceneClient {
  const remote = wrap<WorkerApi>(worker);
  const waiting = new Set<(error: Error) => void>();
  let state: "running" | "closed" | "stopped" = "running";
  const stopHeartbeat = watchHeartbeat(() => remote.ping(), after, onHealth);

  function close(): void {
    state = "closed";
    stopHeartbeat();
    worker.terminate();
  }

  function stop(): void {
    close();
    state = "stopped";
    for (const reject of waiting) reject(new WorkerStopped());
    waiting.clear();
  }

  const ask = <Answer>(call: () => Promise<Answer>) =>
    new Promise<Answer>((resolve, reject) => {
      if (state === "stopped") return reject(new WorkerStopped());
      waiting.add(reject);
      call()
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });

  // An answer that can't be received would leave its caller waiting for ever, just as a crash would.
  for (const type of ["error", "messageerror"]) {
    worker.addEventListener(type, () => {
      if (state !== "running") return;
      onHealth("crashed");
      stop();
    });
  }

  return {
    open: (request, onProgress) => ask<OpenResult>(() => remote.open(request, proxy(onProgress))),
    queries: new Proxy({} as SceneQueries, {
      get:
        (_, name) =>
        (...values: unknown[]) =>
          ask(() => afterRender().then(() => Reflect.get(remote, name)(...values))),
    }),
    // The viewport keeps its last frame, so its calls may go unanswered.
    renderSource: remote,
    close,
    stop,
  };
}

export const startWorker = (after: After, onHealth: (health: Health) => void): SceneClient =>
  connectWorker(spawnWorker(), after, onHealth);
