import type { Overview, Tree } from "../../worker/types.ts";
import { useSourceLanguage } from "../editing/use-source-language.ts";
import { closestLanguage } from "../messages/languages.ts";
import { useViewerState } from "../state/viewer-context.ts";
import type { Subject } from "./cue-edits.ts";

/** The root row that stands for the scene: the one that gives it its name, else the likeliest. */
function sceneRow({ cues, words }: Overview, { entries }: Tree) {
  const roots = entries.flatMap((entry) => (entry.kind === "row" && entry.level === 1 ? entry : []));
  const path = cues.find((cue) => cue.ofScene)?.path;
  return (
    roots.find((row) => row.prim === path) ??
    roots.find((row) => row.label.text === words.label.text) ??
    roots.find((row) => row.typeName === "Xform") ??
    roots[0]
  );
}

/**
 * The selected prim, or else the scene's. The page has only the cues that its listener hears, so `isHeard` is
 * false where another language may be hiding those of `spokenLang`, the one that is being written.
 */
export function useSubject(): { subject: Subject; spokenLang: string | null; isHeard: boolean } | null {
  const overview = useViewerState((state) => state.overview);
  const details = useViewerState((state) => state.details);
  const tree = useViewerState((state) => state.tree);
  const lang = useViewerState((state) => state.editLang);
  const listening = useViewerState((state) => state.lang);
  const sourceLang = useSourceLanguage();
  if (!overview || !tree) return null;
  const row = details ? { prim: details.path, label: details.label } : sceneRow(overview, tree);
  if (!row) return null;

  const spokenLang = lang ?? sourceLang;
  const { languages } = overview.words;
  const heardLang = closestLanguage(listening, [...languages, ...(spokenLang ? [spokenLang] : [])]);
  const cues = overview.cues.filter(
    (cue) => cue.path === row.prim && !cue.generated && cue.lang === spokenLang,
  );
  return {
    subject: { path: row.prim, label: row.label, lang, cues },
    spokenLang,
    isHeard: (heardLang ?? sourceLang) === spokenLang,
  };
}
