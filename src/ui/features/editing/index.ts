import type { Feature } from "../../core/state/feature.ts";
import type { Viewer } from "../../core/state/viewer.ts";
import { unfinishedTypingOf } from "./state/autosave.ts";
import { EDITING_COMMANDS } from "./state/commands.ts";
import { editingModeOf, isEditing } from "./state/editing-mode.ts";
import { keepEdits } from "./stored-edits.tsx";

async function loadCode(viewer: Viewer): Promise<void> {
  const { store } = editingModeOf(viewer);
  try {
    const code = await import("./editing-area.tsx");
    if (viewer.scene) code.startEditing(viewer.scene);
    store.setState({ code });
  } catch {
    store.setState({ isEditing: false });
    viewer.announcer.error("edit", ({ text }) => [text("editNotLoaded")]);
  }
}

export const editing: Feature = {
  commands: EDITING_COMMANDS,
  start(viewer) {
    viewer.watch(
      () => [isEditing(viewer)],
      ([isOpen]) => isOpen && loadCode(viewer),
    );
  },
  openScene(scene) {
    keepEdits(scene);
    unfinishedTypingOf(scene);
    editingModeOf(scene.viewer).store.getState().code?.startEditing(scene);
  },
};
