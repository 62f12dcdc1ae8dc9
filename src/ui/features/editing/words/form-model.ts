import { createStore } from "zustand/vanilla";
import type { Editable } from "../../../../authoring/edits/index.ts";
import type { Text } from "../../../../narration/index.ts";
import type { Path } from "../../../../usd/index.ts";
import { watch } from "../../../core/state/open-scene.ts";
import { type Field, joinTags } from "../state/typed.ts";
import type { Surroundings } from "../tools.ts";

/** One prim's words in one language, as the form shows them. */
export interface Shown {
  readonly path: Path;
  readonly lang: string | null;
  /** What the prim is called now. */
  readonly label: Text;
  readonly own: Editable;
  /** The untagged text, which a translation is made from. */
  readonly source: Editable;
  /** The instance that it is inside. */
  readonly instance: { readonly path: Path; readonly label: Text } | null;
}

export function textIn(words: Editable, { part, name }: Pick<Field, "part" | "name">): string {
  return part === "tags"
    ? joinTags(words.tags.find(({ taxonomy }) => taxonomy === name)?.tags ?? [])
    : (words.purposes.find(({ purpose }) => purpose === name)?.[part] ?? "");
}

/** Follows the selection and the draft. The last prim stays until the next arrives, so no field vanishes. */
export function createSheet({ store, onError }: Surroundings) {
  const state = createStore<{ shown: Shown | null }>(() => ({ shown: null }));
  let latest = Promise.resolve();

  async function fetchShown(): Promise<Shown | null> {
    const { client, selected: path, editLang: lang, isEditing, playback } = store.getState();
    if (!client || !path || !isEditing) return null;
    const { queries } = client;
    const [own, source, details] = await Promise.all([
      queries.editable(path, lang),
      queries.editable(path, null),
      queries.details(path, playback.time),
    ]);
    if (!own || !source || !details) return null;
    const instance = own.instance === null ? null : await queries.details(own.instance, playback.time);
    return { path, lang, label: details.label, own, source, instance };
  }

  function refresh(): void {
    const request: Promise<void> = fetchShown().then((shown) => {
      if (latest === request) state.setState({ shown });
    }, onError);
    latest = request;
  }

  function begin(): void {
    state.setState({ shown: null });
    store
      .getState()
      .client?.queries.sourceLanguage()
      .then((sourceLang) => store.setState({ sourceLang }), onError);
  }

  watch(store, ["client"], begin);
  watch(store, ["selected", "editLang", "overview", "isEditing"], refresh);
  begin();
  refresh();

  return {
    state,
    /** Resolves when the sheet has caught up with the viewer. */
    async settled(): Promise<void> {
      for (let awaited: Promise<void> | undefined; awaited !== latest; await awaited) awaited = latest;
    },
  };
}

export type Sheet = ReturnType<typeof createSheet>;
