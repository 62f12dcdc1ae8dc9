import { flushSync } from "react-dom";
import { useStore } from "zustand";
import { closestLanguage } from "../../../../i18n/tags.ts";
import type { Cue, Text } from "../../../../narration/index.ts";
import type { Path } from "../../../../usd/index.ts";
import { useScene, useSceneState, useViewerState } from "../../../core/state/hooks.ts";
import type { OpenScene, SceneState } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { editingModeOf } from "../state/editing-mode.ts";
import { editorOf, useEditLanguage, useSourceLanguage } from "../state/editor.ts";

/** The prim whose cues are being written. */
export interface CueOwner {
  readonly path: Path;
  readonly label: Text;
  /** Null is the untagged text. */
  readonly lang: string | null;
  /** Its own, in that language, by start. */
  readonly cues: readonly Cue[];
}

/** The selected prim, or else the scene's. */
const ownerPrim = ({ details, overview }: SceneState) => details ?? overview.mainPrim;

/** The owner's cues. After an edit, the last answer stays until the next has come. */
export const cueOwnerOf = slice((scene: OpenScene) => {
  const store = scene.createStore<{ answer: Omit<CueOwner, "label"> | null }>({ answer: null });
  const mode = editingModeOf(scene.viewer).store.getState;
  const editor = editorOf(scene).store.getState;
  const { settled } = scene.query({
    key: () => [ownerPrim(scene.state)?.path, editor().lang, scene.state.wordsRevision],
    waits: () => !mode().isEditing || mode().tab !== "cues",
    async fetch() {
      const [prim, { lang }] = [ownerPrim(scene.state), editor()];
      return prim && { path: prim.path, lang, cues: await scene.queries.ownCues(prim.path, lang) };
    },
    // At once, because the edit that waits for it goes on to move the focus.
    onAnswer: (answer) => flushSync(() => store.setState({ answer })),
  });
  return { store, settled };
});

/** `isHeard` says whether the user listens in `spokenLang`, which is being written. */
export function useCueOwner() {
  const prim = useSceneState(ownerPrim);
  const languages = useSceneState((state) => state.overview.words.languages);
  const lang = useEditLanguage();
  const listening = useViewerState((state) => state.lang);
  const sourceLang = useSourceLanguage();
  const { answer } = useStore(cueOwnerOf(useScene()).store);
  if (!prim) return null;

  const cues = answer?.path === prim.path && answer.lang === lang ? answer.cues : undefined;
  const spokenLang = lang ?? sourceLang;
  const heardLang = closestLanguage(listening, [...languages, ...(spokenLang ? [spokenLang] : [])]);
  const owner: CueOwner = { path: prim.path, label: prim.label, lang, cues: cues ?? [] };
  return {
    owner,
    spokenLang,
    isListed: cues !== undefined,
    isHeard: (heardLang ?? sourceLang) === spokenLang,
  };
}
