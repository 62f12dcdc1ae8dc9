import { selectionOf } from "../core/selection/selection.ts";
import type { Viewer } from "../core/state/viewer.ts";

/** What the host has asked for. */
export interface Commands {
  readonly time?: number;
  /** Oldest first. An earlier path still counts if the later ones name no prim. Null clears the selection. */
  readonly prims?: readonly (string | null)[];
  readonly playing?: boolean;
}

export const mergeCommands = (earlier: Commands, later: Commands): Commands => ({
  ...earlier,
  ...later,
  prims: [...(earlier.prims ?? []), ...(later.prims ?? [])],
});

/** Carries out the host's commands on the open scene. */
export function createCommandRunner(viewer: Viewer) {
  const { playback, announcer } = viewer;
  /** A path stays here until it has taken effect. */
  let pending: (string | null)[] = [];
  viewer.watch(
    () => [viewer.scene],
    () => {
      pending = [];
    },
  );

  /** Selects the latest of the paths that names a prim, unless the scene is replaced first. */
  async function select(paths: readonly (string | null)[]): Promise<void> {
    const { scene } = viewer;
    if (!scene) return;
    let known: string | null | undefined;
    let unknown: string | undefined;
    // Queued, so that a scene which reopens doesn't end its worker during the lookup.
    await scene.commandQueue.run(async () => {
      for (const path of [...paths].reverse()) {
        const { view } = scene.state.tree;
        if (path === null || (await scene.queries.tree({ view, reveal: path })).revealed === path) {
          known = path;
          return;
        }
        unknown ??= path;
      }
    });
    if (known !== undefined && known !== scene.state.selected)
      await selectionOf(scene).pick(known === null ? null : { path: known });
    const path = unknown;
    if (path !== undefined && !scene.isDisposed)
      announcer.status("selection", ({ text }) => [text("noSuchPrim", { path })]);
  }

  async function selectPending(): Promise<void> {
    const paths = pending;
    // Paths that are asked for together make one change of selection.
    await Promise.resolve();
    while (paths === pending && paths.length > 0) {
      const count = paths.length;
      await select(paths.slice(0, count));
      paths.splice(0, count);
    }
  }

  return {
    run({ time, prims = [], playing }: Commands): void {
      if (playing === false) playback.pause();
      if (time !== undefined) playback.seek(time);
      const isIdle = pending.length === 0;
      pending.push(...prims);
      if (isIdle && prims.length > 0) selectPending();
      if (playing) playback.play();
    },

    /** What has been asked for and has not yet taken effect. */
    unfinished: (): Commands => ({ prims: [...pending] }),
  };
}
