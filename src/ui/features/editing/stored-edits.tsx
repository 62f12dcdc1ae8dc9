import { useStore } from "zustand";
import { useViewer } from "../../core/state/hooks.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { slice } from "../../core/state/state-owner.ts";
import type { Viewer } from "../../core/state/viewer.ts";
import { bufferedStorageOf } from "./state/buffered-storage.ts";
import { isEditing } from "./state/editing-mode.ts";

type DraftsCode = typeof import("./drafts/index.ts");

const codeOf = slice((viewer: Viewer) => viewer.createStore<{ code: DraftsCode | null }>({ code: null }));

/** Keeps the scene's edits in storage. The code for that is downloaded once there are, or may soon be, any edits. */
export function keepEdits(scene: OpenScene): void {
  const { viewer } = scene;
  const isNeeded = () => isEditing(viewer) || scene.state.draft.prims.length > 0;

  async function start(): Promise<void> {
    const code = codeOf(viewer).getState().code ?? (await import("./drafts/index.ts"));
    if (!scene.isDisposed) code.draftKeeperOf(scene);
    codeOf(viewer).setState({ code });
  }

  if (isNeeded() || codeOf(viewer).getState().code || bufferedStorageOf(viewer).keys().length > 0)
    start().catch(viewer.problems.onError);
  scene.watch(
    () => [isNeeded()],
    () => start().catch(viewer.problems.onError),
  );
}

/** The key under which the scene's latest edits are stored, if they are. */
export const storedEditsKey = (scene: OpenScene) =>
  codeOf(scene.viewer).getState().code?.draftKeeperOf(scene).storedKey();

export function StoredEditsNotices() {
  const { code } = useStore(codeOf(useViewer()));
  return code && <code.DraftNotices />;
}
