import type { ComponentType } from "react";
import { commandOf, type EditingCommand, isTextField } from "../../core/commands/keys.ts";
import type { createTreeNavigator } from "../../core/selection/selection.ts";
import type { Announcer } from "../../core/state/announcer.ts";
import type { ViewerStore } from "../../core/state/open-scene.ts";
import type { createPicture } from "../../core/viewport/viewport-controller.ts";
import { type AreaProps, EditingArea } from "./editing-area.tsx";
import type { Shelf } from "./state/buffered-storage.ts";
import type { Editor } from "./state/editor.ts";
import { createSheet, type Sheet } from "./words/form-model.ts";
import { createTyping, type Typing } from "./words/typing.ts";
import { createWalk, type Walk } from "./words/undescribed.ts";

export interface Surroundings {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly editor: Editor;
  readonly tree: Pick<ReturnType<typeof createTreeNavigator>, "move">;
  readonly picture: Pick<ReturnType<typeof createPicture>, "gaze">;
  /** For text that is still being typed. */
  readonly shelf: Shelf | undefined;
  readonly onError: (error: unknown) => void;
}

export interface Tools {
  readonly Area: ComponentType<AreaProps>;
  readonly sheet: Sheet;
  readonly typing: Typing;
  readonly walk: Walk;
  readonly commands: Readonly<Record<EditingCommand, () => Promise<void>>>;
  press(event: KeyboardEvent): void;
}

/** All of editing that is downloaded on first use. */
export function createTools(surroundings: Surroundings, open: (tab: "words", focus: "label") => void): Tools {
  const { editor } = surroundings;
  const sheet = createSheet(surroundings);
  const typing = createTyping(surroundings, sheet);
  const walk = createWalk(surroundings, sheet, typing, () => open("words", "label"));
  const commands: Tools["commands"] = {
    undo: () => typing.applyAll().then(editor.undo),
    redo: () => typing.applyAll().then(editor.redo),
    next: () => walk.go(1),
    previous: () => walk.go(-1),
  };
  return {
    Area: EditingArea,
    sheet,
    typing,
    walk,
    commands,
    press(event) {
      const command = commandOf(event);
      if (!command) return;
      event.preventDefault();
      // At once, or the next keys would land in another field of the object that is being left.
      if (isTextField(event.target)) open("words", "label");
      commands[command]();
    },
  };
}
