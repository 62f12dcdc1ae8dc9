import type { Draft, Edit } from "../../../../authoring/edits/types.ts";
import type { Playback } from "../../../../speech/index.ts";
import type { SceneClient } from "../../../../worker/client.ts";
import type { EditResult } from "../../../../worker/queries/edit-queries.ts";
import { problemParts } from "../../../core/problems/index.ts";
import { adoptOverview } from "../../../core/state/adopt-overview.ts";
import type { Announcer, Compose } from "../../../core/state/announcer.ts";
import type { Turns } from "../../../core/state/command-queue.ts";
import type { ViewerState, ViewerStore } from "../../../core/state/open-scene.ts";
import { type History, travelled, withStep } from "./history.ts";

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly playback: Playback;
  readonly turns: Turns;
}

const TRAVEL_MESSAGES = {
  undo: { done: "editUndone", none: "editNothingToUndo" },
  redo: { done: "editRedone", none: "editNothingToRedo" },
} as const;

/** Every change of the draft goes through here, in turn with the user's other commands. */
export function createEditor({ store, announcer, playback, turns }: Dependencies) {
  /** Shows the outcome, or says why there is none. The picture has no words, so it is left alone. */
  async function adopt(
    client: SceneClient,
    outcome: EditResult,
    remember: (before: ViewerState, draft: Draft) => History,
  ): Promise<boolean> {
    if (store.getState().client !== client) return false;
    if (outcome.status === "failed") {
      announcer.error("edit", (messages) => [
        messages.text("editRefused"),
        ...problemParts(outcome.problem, messages),
      ]);
      return false;
    }
    const { overview, draft } = outcome;
    const history = remember(store.getState(), draft);
    await adoptOverview(store, playback, client, overview, { draft, history });
    // The cameras have labels too.
    if (store.getState().views) store.setState({ views: await client.queries.views() });
    return true;
  }

  /** All of them, or none. */
  async function editAll({ queries }: SceneClient, edits: readonly Edit[]): Promise<EditResult | undefined> {
    const { draft } = store.getState();
    let outcome: EditResult | undefined;
    for (const edit of edits) {
      outcome = await queries.edit(edit);
      if (outcome.status === "ready") continue;
      if (edit !== edits[0]) await queries.setDraft(draft);
      break;
    }
    return outcome;
  }

  function travel(way: keyof History): Promise<void> {
    const { done, none } = TRAVEL_MESSAGES[way];
    return turns.take(async (client) => {
      const step = store.getState().history[way].at(-1);
      if (!step) return announcer.status("edit", ({ text }) => [text(none)]);
      const isDone = await adopt(client, await client.queries.setDraft(step.draft), ({ history, draft }) =>
        travelled(history, way, { ...step, draft }),
      );
      if (isDone) announcer.status("edit", (messages) => [messages.text(done), ...step.summary(messages)]);
    });
  }

  return {
    /**
     * False if it was refused. Several edits make one step. `confirm` is said now, and again after "Undone:"
     * or "Redone:".
     */
    async apply(edits: Edit | readonly Edit[], confirm: Compose): Promise<boolean> {
      let isDone = false;
      await turns.take(async (client) => {
        const outcome = await editAll(client, [edits].flat());
        if (!outcome) return;
        isDone = await adopt(client, outcome, ({ history, draft }, after) =>
          JSON.stringify(draft) === JSON.stringify(after)
            ? history
            : withStep(history, { draft, summary: confirm }),
        );
        if (isDone) announcer.status("edit", confirm);
      });
      return isDone;
    },

    /** Replaces the whole draft, silently. It can be undone if there were edits to lose. */
    restore(wanted: Draft, summary: Compose = ({ text }) => [text("editReplaced")]): Promise<void> {
      return turns.take(async (client) => {
        await adopt(client, await client.queries.setDraft(wanted), ({ history, draft }) =>
          draft.prims.length === 0 ? history : withStep(history, { draft, summary }),
        );
      });
    },

    undo: () => travel("undo"),
    redo: () => travel("redo"),
  };
}

export type Editor = ReturnType<typeof createEditor>;
