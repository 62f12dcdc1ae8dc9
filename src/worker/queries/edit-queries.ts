import type { Editable } from "../../authoring/edits/index.ts";
import { type Cue, languageTag, type Text } from "../../narration/index.ts";
import type { Path } from "../../usd/index.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";

/** One prim's words in one language, as the editing form shows them. */
export interface PrimForm {
  readonly path: Path;
  readonly lang: string | null;
  /** What the prim is called now. */
  readonly label: Text;
  readonly own: Editable;
  /** The untagged text, which a translation is made from. */
  readonly source: Editable;
  /** The instance that the prim is inside. */
  readonly instance: { readonly path: Path; readonly label: Text } | null;
}

export interface EditQueries {
  /** Null where there is no such prim, or `lang` is not a language tag. */
  primForm(path: Path, lang: string | null): Promise<PrimForm | null>;
  /** Empty in those cases. */
  ownCues(path: Path, lang: string | null): Promise<Cue[]>;
}

const load = () => import("../../authoring/edits/index.ts");

export function editQueries(scene: () => NarratedScene): EditQueries {
  const primIn = (path: Path, lang: string | null) =>
    lang === null || languageTag(lang) ? scene().stage.primAt(path) : undefined;

  return {
    async primForm(path, lang) {
      const { editableWords } = await load();
      const { stage, narration } = scene();
      const prim = primIn(path, lang);
      if (!prim) return null;
      const own = editableWords(prim, lang);
      const instance = own.instance === null ? undefined : stage.primAt(own.instance);
      return {
        path,
        lang,
        label: narration.label(prim),
        own,
        source: editableWords(prim, null),
        instance: instance ? { path: instance.path, label: narration.label(instance) } : null,
      };
    },
    async ownCues(path, lang) {
      const { ownCues } = await load();
      const prim = primIn(path, lang);
      return prim ? ownCues(prim, lang, scene().narration) : [];
    },
  };
}
