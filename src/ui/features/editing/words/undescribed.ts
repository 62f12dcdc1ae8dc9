import type { Text } from "../../../../narration/index.ts";
import { selectionOf } from "../../../core/selection/selection.ts";
import { asSentence } from "../../../core/state/announcer.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { viewportOf } from "../../../core/viewport/viewport-controller.ts";
import { editingModeOf } from "../state/editing-mode.ts";
import { editorOf } from "../state/editor.ts";
import { formModelOf } from "./form-model.ts";
import { typingOf } from "./typing.ts";

/** What a quick typist puts in the label field before the next object has arrived in it. */
interface TypeAhead {
  text: string;
  isEntered: boolean;
}

/** Goes from one undescribed object to the next, and leaves the author in the label field. */
export const undescribedOf = slice((scene: OpenScene) => {
  const { viewer, queries } = scene;
  const { announcer } = viewer;
  const typing = typingOf(scene);
  const formModel = formModelOf(scene);
  // A queue of its own, because each step waits for several of the scene's commands.
  const commandQueue = scene.createCommandQueue();
  const state = scene.createStore<{ ahead: TypeAhead | null }>({ ahead: null });

  /** False if there is none to go to. */
  async function step(direction: 1 | -1): Promise<boolean> {
    await typing.applyAll();
    const { playback } = viewer.state;
    const found = await queries.nextUndescribed(
      scene.state.selected,
      editorOf(scene).store.getState().lang,
      direction,
    );
    if (!found) {
      announcer.status("walk", ({ text }) => [text("editNoneUndescribed")]);
      return false;
    }
    const { path, remaining } = found;
    await selectionOf(scene).move({ to: path });
    await formModel.settled();
    // Colours come from textures, so this may be slow, and typing must not wait for it.
    Promise.all([
      queries.whereIs(path, { time: playback.time, eye: viewportOf(viewer).cameraFrustum() }),
      queries.generatedRow(path, playback.time),
    ]).then(([where, generated]) => {
      if (scene.state.selected !== path) return;
      const place = where?.place && !generated?.text.includes(where.place.text) && where.place;
      announcer.status("walk", (messages) => [
        where && asSentence(where.name, messages),
        messages.text("editRemaining", { count: remaining }),
        ...(generated ? messages.rich<"generatedText", Text>("generatedText", { words: generated }) : []).map(
          (part) => (typeof part === "string" ? part.trim() : part),
        ),
        place || null,
      ]);
    }, viewer.problems.onError);
    return true;
  }

  function arrive(ahead: TypeAhead, isFound: boolean): void {
    const { form } = formModel.store.getState();
    if (form && ahead.text !== "") {
      const field = { path: form.path, lang: form.lang, part: "label", name: "default" } as const;
      // With nowhere to go, the keys land where they would have without the command.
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
      return commandQueue.run(async () => {
        let isFound = false;
        try {
          isFound = await step(direction);
        } finally {
          arrive(ahead, isFound);
        }
        if (isFound) editingModeOf(viewer).open("words", "label");
      });
    },

    typeAhead(change: Partial<TypeAhead>): void {
      const { ahead } = state.getState();
      // The step that it belongs to holds the same object.
      if (ahead) state.setState({ ahead: Object.assign(ahead, change) });
    },
  };
});
