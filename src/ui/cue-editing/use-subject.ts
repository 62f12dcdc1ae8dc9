import { useSourceLanguage } from "../editing/use-source-language.ts";
import { closestLanguage } from "../messages/languages.ts";
import { useViewerState } from "../state/viewer-context.ts";
import type { Subject } from "./cue-edits.ts";

/**
 * The selected prim, or else the scene's. The page has only the cues that its listener hears, so `isHeard` is
 * false where another language may be hiding those of `spokenLang`, the one that is being written.
 */
export function useSubject(): { subject: Subject; spokenLang: string | null; isHeard: boolean } | null {
  const overview = useViewerState((state) => state.overview);
  const details = useViewerState((state) => state.details);
  const lang = useViewerState((state) => state.editLang);
  const listening = useViewerState((state) => state.lang);
  const sourceLang = useSourceLanguage();
  const prim = details ?? overview?.mainPrim;
  if (!overview || !prim) return null;

  const spokenLang = lang ?? sourceLang;
  const { languages } = overview.words;
  const heardLang = closestLanguage(listening, [...languages, ...(spokenLang ? [spokenLang] : [])]);
  const cues = overview.cues.filter(
    (cue) => cue.path === prim.path && !cue.generated && cue.lang === spokenLang,
  );
  return {
    subject: { path: prim.path, label: prim.label, lang, cues },
    spokenLang,
    isHeard: (heardLang ?? sourceLang) === spokenLang,
  };
}
