import type { SceneClient } from "../../../worker/client.ts";
import { type ViewerStore, watch } from "./open-scene.ts";

/**
 * Runs commands on the open scene one after another, so that a key pressed while the worker is busy acts
 * on the outcome of the key before it.
 */
export function createTurns(store: ViewerStore, onError: (error: unknown) => void) {
  let last: Promise<void> = Promise.resolve();
  // A closed worker never answers, so its commands must not hold up the next scene's.
  watch(store, ["client"], () => {
    last = Promise.resolve();
  });
  return {
    take(command: (client: SceneClient) => Promise<void> | void): Promise<void> {
      const { client } = store.getState();
      last = last.then(() => (client ? command(client) : undefined)).catch(onError);
      return last;
    },
  };
}

export type Turns = ReturnType<typeof createTurns>;
