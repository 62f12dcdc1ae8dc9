import { ChevronLeft, Redo2, Undo2 } from "lucide-react";
import { isTextField } from "../../../core/commands/keys.ts";
import { selectionOf } from "../../../core/selection/selection.ts";
import { type Command, command, type Scope } from "../../../core/state/feature.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { unfinishedTypingOf } from "./autosave.ts";
import { editingModeOf, isEditing } from "./editing-mode.ts";
import { editorOf } from "./editor.ts";

const EDITING: Scope = { heading: "editHeading", isGlobal: true };
/** A field whose text Enter applies, by calling the target. */
export const TEXT_FIELD: Scope<() => void> = { heading: "editHeading" };
/** The field for the playhead's time, in seconds. */
export const PLAYHEAD_FIELD: Scope<{ moveBy(seconds: number): void; apply(): void }> = {};

const editLabel: Command = {
  scope: EDITING,
  keys: ["F2"],
  help: "editHelpLabel",
  run(scene) {
    const { selected, current } = scene.state;
    // The row that Tab lands on has the focus before anything is selected. Half-typed text brings its own prim.
    if (selected === null && !unfinishedTypingOf(scene).exists) selectionOf(scene).move({ to: current });
    editingModeOf(scene.viewer).open("words", "label");
  },
};

function goToUndescribed(scene: OpenScene, direction: 1 | -1, origin: EventTarget | null): void {
  const { store, open } = editingModeOf(scene.viewer);
  // At once, or the next keys would land in another field of the object that is being left.
  if (!store.getState().isEditing || isTextField(origin)) open("words", "label");
  const { code } = store.getState();
  if (code) return void code.goToUndescribed(scene, direction);
  const stop = scene.watch(
    () => [store.getState().code, store.getState().isEditing],
    ([loaded]) => {
      stop();
      loaded?.goToUndescribed(scene, direction);
    },
  );
}

export const nextUndescribed: Command = {
  scope: EDITING,
  keys: ["F8"],
  label: "editNext",
  run: (scene, _, origin) => goToUndescribed(scene, 1, origin),
};

export const previousUndescribed: Command = {
  scope: EDITING,
  keys: ["Shift+F8"],
  label: "editPrevious",
  icon: () => ChevronLeft,
  run: (scene, _, origin) => goToUndescribed(scene, -1, origin),
};

/** Text that is still in its field counts as the latest edit. */
async function stepThroughHistory(scene: OpenScene, way: "undo" | "redo"): Promise<void> {
  await editingModeOf(scene.viewer).store.getState().code?.applyTyping(scene);
  await editorOf(scene)[way]();
}

export const undo: Command = {
  scope: EDITING,
  keys: ["Mod+Z"],
  label: "editUndo",
  help: "editHelpUndo",
  icon: () => Undo2,
  when: ({ viewer }) => isEditing(viewer),
  run: (scene) => stepThroughHistory(scene, "undo"),
};

export const redo: Command = {
  scope: EDITING,
  keys: ["Mod+Shift+Z"],
  aliases: ["Control+Y"],
  label: "editRedo",
  help: "editHelpRedo",
  icon: () => Redo2,
  when: ({ viewer }) => isEditing(viewer),
  run: (scene) => stepThroughHistory(scene, "redo"),
};

const nudge = (key: string, seconds: number) =>
  command({ scope: PLAYHEAD_FIELD, keys: [key], run: (_, field) => field.moveBy(seconds) });

export const EDITING_COMMANDS: readonly Command<unknown>[] = [
  editLabel,
  command({ scope: TEXT_FIELD, keys: ["Enter"], help: "editHelpApply", run: (_, apply) => apply() }),
  command({ scope: TEXT_FIELD, keys: ["Shift+Enter"], help: "editHelpNewLine" }),
  nextUndescribed,
  previousUndescribed,
  undo,
  redo,
  nudge("ArrowUp", 0.1),
  nudge("ArrowDown", -0.1),
  nudge("PageUp", 1),
  nudge("PageDown", -1),
  command({ scope: PLAYHEAD_FIELD, keys: ["Enter"], run: (_, field) => field.apply() }),
];
