import type { SceneClient } from "../../../../worker/client.ts";

/**
 * A scene's client, whose worker can be replaced. The page takes a new client for a new scene, so all that
 * belongs to this one (edits, undo, typed text, the camera) outlasts its worker.
 */
export function lastingClient(first: SceneClient) {
  let current = first;
  const client: SceneClient = {
    open: (request, onProgress) => current.open(request, onProgress),
    get queries() {
      return current.queries;
    },
    get picture() {
      return current.picture;
    },
    get close() {
      return current.close;
    },
    get stop() {
      return current.stop;
    },
  };
  return {
    client,
    runsOn: (worker: SceneClient) => worker === current,
    moveTo(worker: SceneClient): void {
      current.stop();
      current = worker;
    },
  };
}

export type LastingClient = ReturnType<typeof lastingClient>;
