import type { Editable } from "../../../../authoring/edits/index.ts";
import type { PrimForm } from "../../../../worker/queries/edit-queries.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { isEditing } from "../state/editing-mode.ts";
import { editorOf } from "../state/editor.ts";
import { type FormField, joinTags } from "../state/typed.ts";

export function textIn(words: Editable, { part, name }: Pick<FormField, "part" | "name">): string {
  return part === "tags"
    ? joinTags(words.tags.find(({ taxonomy }) => taxonomy === name)?.tags ?? [])
    : (words.purposes.find(({ purpose }) => purpose === name)?.[part] ?? "");
}

/** The selected prim's words. The last prim's stay until the next arrive, so that no field vanishes. */
export const formModelOf = slice((scene: OpenScene) => {
  const store = scene.createStore<{ form: PrimForm | null }>({ form: null });
  const lang = () => editorOf(scene).store.getState().lang;
  const path = () => (isEditing(scene.viewer) ? scene.state.selected : null);
  const { settled } = scene.query({
    key: () => [path(), lang(), scene.state.wordsRevision],
    fetch() {
      const selected = path();
      return selected === null ? null : scene.queries.primForm(selected, lang());
    },
    onAnswer: (form) => store.setState({ form }),
  });
  return { store, settled };
});
