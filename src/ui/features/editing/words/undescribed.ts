import { createStore } from "zustand/vanilla";
import type { Text } from "../../../../narration/index.ts";
import { asSentence } from "../../../core/state/announcer.ts";
import { createTurns } from "../../../core/state/command-queue.ts";
import { watch } from "../../../core/state/open-scene.ts";
import type { Surroundings } from "../tools.ts";
import type { Sheet } from "./form-model.ts";
import type { Typing } from "./typing.ts";

/** What a quick typist puts in the label field before the next object has arrived in it. */
interface Ahead {
  text: string;
  isEntered: boolean;
}

/** Goes from one undescribed object to the next, and leaves the author in the label field. */
export function createWalk(
  { store, announcer, tree, picture, onError }: Surroundings,
  sheet: Sheet,
  typing: Typing,
  focusLabel: () => void,
) {
  // Its own turns, because each step waits for several of the viewer's.
  const turns = createTurns(store, onError);
  const state = createStore<{ ahead: Ahead | null }>(() => ({ ahead: null }));
  watch(store, ["client"], () => state.setState({ ahead: null }));

  /** False if there is none to go to. */
  async function step(direction: 1 | -1): Promise<boolean> {
    await typing.applyAll();
    const { client, selected, editLang, playback } = store.getState();
    const found = await client?.queries.nextUndescribed(selected, editLang, direction);
    if (!client || !found) {
      announcer.status("walk", ({ text }) => [text("editNoneUndescribed")]);
      return false;
    }
    const { path, remaining } = found;
    await tree.move({ to: path });
    await sheet.settled();
    // Colours come from textures, so this may be slow, and typing must not wait for it.
    Promise.all([
      client.queries.whereIs(path, { time: playback.time, eye: picture.gaze() }),
      client.queries.generatedRow(path, playback.time),
    ]).then(([where, generated]) => {
      if (store.getState().selected !== path) return;
      const place = where?.place && !generated?.text.includes(where.place.text) && where.place;
      announcer.status("walk", (messages) => [
        where && asSentence(where.name, messages),
        messages.text("editRemaining", { count: remaining }),
        ...(generated ? messages.rich<"generatedText", Text>("generatedText", { words: generated }) : []).map(
          (part) => (typeof part === "string" ? part.trim() : part),
        ),
        place || null,
      ]);
    }, onError);
    return true;
  }

  function arrive(ahead: Ahead, isFound: boolean): void {
    const { shown } = sheet.state.getState();
    if (shown && ahead.text !== "") {
      const field = { path: shown.path, lang: shown.lang, part: "label", name: "default" } as const;
      // With nowhere to go, the keys land where they would have without the walk.
      typing.type(field, isFound ? ahead.text : typing.textOf(field) + ahead.text);
      if (ahead.isEntered && isFound) typing.apply(field);
    }
    if (state.getState().ahead === ahead) state.setState({ ahead: null });
  }

  return {
    state,

    go(direction: 1 | -1): Promise<void> {
      const ahead = { text: "", isEntered: false };
      state.setState({ ahead });
      return turns.take(async () => {
        let isFound = false;
        try {
          isFound = await step(direction);
        } finally {
          arrive(ahead, isFound);
        }
        if (isFound) focusLabel();
      });
    },

    typeAhead(change: Partial<Ahead>): void {
      const { ahead } = state.getState();
      // The step that it belongs to holds the same object.
      if (ahead) state.setState({ ahead: Object.assign(ahead, change) });
    },
  };
}

export type Walk = ReturnType<typeof createWalk>;
