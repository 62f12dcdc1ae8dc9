import { useStore } from "zustand";
import type { Draft, Edit } from "../../../../authoring/edits/types.ts";
import type { SceneChange } from "../../../../worker/protocol/types.ts";
import { problemParts } from "../../../core/problems/problem-parts.ts";
import type { Compose } from "../../../core/state/announcer.ts";
import { useScene, useSceneState } from "../../../core/state/hooks.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";

/** The draft on the far side of an edit, and the words that confirmed that edit. */
interface HistoryEntry {
  readonly draft: Draft;
  readonly summary: Compose;
}

interface EditorState {
  /** The nearest entry of each list is its last. */
  readonly undo: readonly HistoryEntry[];
  readonly redo: readonly HistoryEntry[];
  /** The language being written. Null is the untagged text. */
  readonly lang: string | null;
}

const MAX_HISTORY = 500;

const HISTORY_MESSAGES = {
  undo: { done: "editUndone", none: "editNothingToUndo", opposite: "redo" },
  redo: { done: "editRedone", none: "editNothingToRedo", opposite: "undo" },
} as const;

/** Every change of the draft goes through here, in turn with the user's other commands. */
export const editorOf = slice((scene: OpenScene) => {
  const { announcer } = scene.viewer;
  const store = scene.createStore<EditorState>({ undo: [], redo: [], lang: null });

  /** False if it was refused, and the user has been told why. */
  async function change(wanted: SceneChange): Promise<boolean> {
    const result = await scene.change(wanted);
    if (result.status === "ready") return true;
    announcer.error("edit", (messages) => [
      messages.text("editRefused"),
      ...problemParts(result.problem, messages),
    ]);
    return false;
  }

  const remember = (entry: HistoryEntry) =>
    store.setState(({ undo }) => ({ undo: [...undo, entry].slice(-MAX_HISTORY), redo: [] }));

  function step(way: "undo" | "redo"): Promise<void> {
    const { done, none, opposite } = HISTORY_MESSAGES[way];
    return scene.commandQueue.run(async () => {
      const history = store.getState();
      const entry = history[way].at(-1);
      if (!entry) return announcer.status("edit", ({ text }) => [text(none)]);
      const { draft } = scene.state;
      if (!(await change({ draft: entry.draft }))) return;
      store.setState({
        [way]: history[way].slice(0, -1),
        [opposite]: [...history[opposite], { ...entry, draft }],
      });
      announcer.status("edit", (messages) => [messages.text(done), ...entry.summary(messages)]);
    });
  }

  return {
    store,

    /**
     * False if it was refused. Several edits make one step. `confirm` is said now, and again after "Undone:"
     * or "Redone:".
     */
    async apply(edits: Edit | readonly Edit[], confirm: Compose): Promise<boolean> {
      let isDone = false;
      await scene.commandQueue.run(async () => {
        const { draft } = scene.state;
        isDone = await change({ edits: [edits].flat() });
        if (!isDone) return;
        if (JSON.stringify(draft) !== JSON.stringify(scene.state.draft))
          remember({ draft, summary: confirm });
        announcer.status("edit", confirm);
      });
      return isDone;
    },

    /** Replaces the whole draft, silently. It can be undone if there were edits to lose. */
    restore: (wanted: Draft, summary: Compose = ({ text }) => [text("editReplaced")]) =>
      scene.commandQueue.run(async () => {
        const { draft } = scene.state;
        if ((await change({ draft: wanted })) && draft.prims.length > 0) remember({ draft, summary });
      }),

    undo: () => step("undo"),
    redo: () => step("redo"),
  };
});

export const useEditLanguage = () => useStore(editorOf(useScene()).store, ({ lang }) => lang);

/** The language of the scene's untagged text, if the file gives it. */
export const useSourceLanguage = () => useSceneState(({ overview }) => overview.sourceLang);
