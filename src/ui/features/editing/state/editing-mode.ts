import { createStore } from "zustand/vanilla";
import { watch } from "../../../core/state/open-scene.ts";
import type { Surroundings, Tools } from "../tools.ts";
import { hasJournals, openJournal } from "./autosave.ts";

export type EditingTab = "words" | "cues" | "check" | "save";

export interface ModeState {
  /** Null until they have been downloaded. */
  readonly tools: Tools | null;
  readonly tab: EditingTab;
  /** Where the focus is to go, until the editing area has put it there. */
  readonly focus: "tab" | "label" | null;
}

/** Opens and closes the editing area, whose code a visitor who only listens never downloads. */
export function createEditingMode(surroundings: Surroundings) {
  const { store, announcer, shelf, tree, onError } = surroundings;
  const state = createStore<ModeState>(() => ({ tools: null, tab: "words", focus: null }));

  /** Half-typed text takes the selection to its own prim. */
  let hasTyping = false;

  async function load(): Promise<void> {
    try {
      const { createTools } = await import("../tools.ts");
      if (!state.getState().tools) state.setState({ tools: createTools(surroundings, open) });
    } catch {
      store.setState({ isEditing: false });
      announcer.error("edit", ({ text }) => [text("editNotLoaded")]);
    }
  }

  function open(tab = state.getState().tab, focus: ModeState["focus"] = "tab"): void {
    if (tab !== "words") state.getState().tools?.typing.applyAll();
    state.setState({ tab, focus });
    store.setState({ isEditing: true });
  }

  async function tellOfTyping(): Promise<void> {
    const { client } = store.getState();
    const journal = client && shelf && hasJournals(shelf) && (await openJournal(shelf, client));
    hasTyping = journal ? journal.read().length > 0 : false;
    if (hasTyping) announcer.status("typing", ({ text }) => [text("editTypingKept")]);
  }

  watch(store, ["client"], () => tellOfTyping().catch(onError));
  watch(store, ["isEditing"], ({ isEditing }) => isEditing && load());

  return {
    state,
    open,

    close(): void {
      state.getState().tools?.typing.applyAll();
      store.setState({ isEditing: false });
    },

    /** For keys pressed anywhere in the viewer. */
    press(event: KeyboardEvent): void {
      const { isEditing, client, selected, current } = store.getState();
      if (!client || (event.target instanceof Element && event.target.closest("dialog"))) return;
      const key = event.altKey || event.ctrlKey || event.metaKey ? "" : event.key;
      if (key === "F2") {
        event.preventDefault();
        // The row that Tab lands on has the focus before anything is selected.
        if (selected === null && current !== null && !hasTyping) tree.move({ to: current });
        open("words", "label");
      } else if (key === "F8" && !(isEditing && state.getState().tools)) {
        event.preventDefault();
        open("words", "label");
        load().then(() => state.getState().tools?.press(event));
      } else if (isEditing) state.getState().tools?.press(event);
    },
  };
}

export type EditingMode = ReturnType<typeof createEditingMode>;
