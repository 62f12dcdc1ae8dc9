import type { ComponentType } from "react";
import { useStore } from "zustand";
import { useViewer } from "../../../core/state/hooks.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import type { Viewer } from "../../../core/state/viewer.ts";

export type EditingTab = "words" | "cues" | "check" | "save";

/** The part of editing that is downloaded on first use, so that a visitor who only listens never does. */
export interface EditingCode {
  readonly EditingArea: ComponentType;
  /** Starts to follow the scene, and takes up text that was left half typed in it. */
  startEditing(scene: OpenScene): void;
  applyTyping(scene: OpenScene): Promise<void>;
  goToUndescribed(scene: OpenScene, direction: 1 | -1): Promise<void>;
}

interface ModeState {
  readonly isEditing: boolean;
  /** Null until it has been downloaded. */
  readonly code: EditingCode | null;
  readonly tab: EditingTab;
  /** Where the focus is to go, until the editing area has put it there. */
  readonly focus: "tab" | "label" | null;
}

/** Opens and closes the editing area. It stays open from one scene to the next. */
export const editingModeOf = slice((viewer: Viewer) => {
  const store = viewer.createStore<ModeState>({ isEditing: false, code: null, tab: "words", focus: null });

  function applyTyping(): void {
    if (viewer.scene) store.getState().code?.applyTyping(viewer.scene);
  }

  return {
    store,

    open(tab = store.getState().tab, focus: ModeState["focus"] = "tab"): void {
      if (tab !== "words") applyTyping();
      store.setState({ tab, focus, isEditing: true });
    },

    close(): void {
      applyTyping();
      store.setState({ isEditing: false });
    },
  };
});

export const isEditing = (viewer: Viewer) => editingModeOf(viewer).store.getState().isEditing;

export const useEditingMode = <Value>(select: (state: ModeState) => Value) =>
  useStore(editingModeOf(useViewer()).store, select);
