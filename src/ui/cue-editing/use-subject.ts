import { useViewerState } from "../state/viewer-context.ts";
import type { Subject } from "./cue-edits.ts";

export function useSubject(): { subject: Subject; spokenLang: string | null; isHeard: boolean } | null {
  const overview = useViewerState((state) => state.overview);
  const details = useViewerState((state) => state.details);
  const first = useViewerState((state) => state.tree?.first);
  const lang = useViewerState((state) => state.editLang);
  const path = details?.path ?? first;
  if (!overview || !path) return null;
  const own = overview.cues.filter((cue) => cue.path === path && !cue.generated);
  const cues = own.filter((cue) => lang === null || cue.lang === lang);
  const label = details?.label ?? overview.words.label;
  return { subject: { path, label, lang, cues }, spokenLang: lang, isHeard: cues.length === own.length };
}
