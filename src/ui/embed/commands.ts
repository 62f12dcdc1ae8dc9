import type { Viewer } from "../state/viewer.ts";

/** What the host has asked for. Of each kind, only the latest counts. */
export interface Commands {
  readonly time?: number;
  readonly prim?: string | null;
  readonly playing?: boolean;
}

/** Carries out the host's commands on the open scene. */
export function createCommandRunner({ store, playback, tree, announcer }: Viewer) {
  let latest = 0;

  async function select(path: string | null): Promise<void> {
    const request = ++latest;
    const { client, tree: shown } = store.getState();
    if (path === null) return tree.pick(null);
    // Asked first, so that a wrong path leaves the user's selection alone.
    const found = await client?.queries.tree({ view: shown?.view, reveal: path }).catch(() => null);
    if (request !== latest) return;
    if (found?.revealed !== path) announcer.status("selection", ({ text }) => [text("noSuchPrim", { path })]);
    else if (store.getState().selected !== path) await tree.pick({ path });
  }

  return ({ time, prim, playing }: Commands): void => {
    if (playing === false) playback.pause();
    if (time !== undefined) playback.seek(time);
    if (prim !== undefined) select(prim);
    if (playing) playback.play();
  };
}
