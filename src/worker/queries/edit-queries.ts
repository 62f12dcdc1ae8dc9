import type { Draft, Edit, Editable } from "../../authoring/edits/index.ts";
import { type Cue, languageTag } from "../../narration/index.ts";
import type { Path } from "../../usd/index.ts";
import { failure } from "../protocol/failure.ts";
import type { Failure, Overview, Success } from "../protocol/types.ts";
import type { OpenScene, SceneSettings } from "../scene/narrated-scene.ts";

export type EditResult = (Success & { readonly draft: Draft }) | Failure;

/** A failure changes nothing. */
export interface EditQueries {
  edit(edit: Edit): Promise<EditResult>;
  /** Checks the draft first, so it may come straight from a store. */
  setDraft(draft: Draft): Promise<EditResult>;
  /** Null where there is no such prim, or `lang` is not a language tag. */
  editable(path: Path, lang: string | null): Promise<Editable | null>;
  /** Empty in those cases. */
  ownCues(path: Path, lang: string | null): Promise<Cue[]>;
}

/** Runs after every earlier change to the stage, then narrates it afresh with the settings that it gives. */
export type ChangeScene = (change: () => Promise<Partial<SceneSettings> | undefined>) => Promise<Overview>;

const load = () => import("../../authoring/edits/index.ts");

export function editQueries(scene: () => OpenScene, changeScene: ChangeScene): EditQueries {
  async function show(next: (edits: Awaited<ReturnType<typeof load>>) => Draft): Promise<EditResult> {
    let draft = scene().settings.draft;
    const overview = await changeScene(async () => {
      const edits = await load();
      const { stage } = scene();
      const shown = next(edits);
      await edits.applyDraft(stage, shown);
      draft = shown;
      return { draft, stranded: () => edits.strandedEdits(stage, shown) };
    });
    return { status: "ready", overview, draft };
  }

  const primIn = (path: Path, lang: string | null) =>
    lang === null || languageTag(lang) ? scene().stage.primAt(path) : undefined;

  return {
    edit: (edit) =>
      show(({ applyEdit }) => applyEdit(scene().stage, scene().settings.draft, edit)).catch(failure),
    setDraft: (draft) => show(({ parseDraft }) => parseDraft(draft)).catch(failure),
    async editable(path, lang) {
      const { editableWords } = await load();
      const prim = primIn(path, lang);
      return prim ? editableWords(prim, lang) : null;
    },
    async ownCues(path, lang) {
      const { ownCues } = await load();
      const prim = primIn(path, lang);
      return prim ? ownCues(prim, lang, scene().narration) : [];
    },
  };
}
