import { useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Cue } from "../../../../narration/index.ts";
import type { Path } from "../../../../usd/index.ts";
import { closestLanguage } from "../../../core/messages/languages.ts";
import { reportFault } from "../../../core/problems/problem-list.ts";
import { useViewer, useViewerState } from "../../../core/state/hooks.ts";
import { useSourceLanguage } from "../state/use-source-language.ts";
import type { Subject } from "./cue-edits.ts";

/** After an edit, the last answer stays until the next has come. For another prim or language there is none. */
function useOwnCues(path: Path | undefined, lang: string | null) {
  const { store, announcer } = useViewer();
  const client = useViewerState((state) => state.client);
  const overview = useViewerState((state) => state.overview);
  const [answer, setAnswer] = useState<{ path: Path; lang: string | null; cues: readonly Cue[] }>();
  const latest = useRef(Promise.resolve());
  useLayoutEffect(() => {
    if (!client || !overview || path === undefined) return;
    let isWanted = true;
    latest.current = client.queries.ownCues(path, lang).then(
      (cues) => void (isWanted && flushSync(() => setAnswer({ path, lang, cues }))),
      (error: unknown) => reportFault(store, announcer, error),
    );
    return () => {
      isWanted = false;
    };
  }, [store, announcer, client, overview, path, lang]);
  const cues = answer && answer.path === path && answer.lang === lang ? answer.cues : undefined;
  return { cues, settled: () => latest.current };
}

/** The selected prim, or else the scene's. `isHeard` says whether the user listens in `spokenLang`, which is being written. */
export function useSubject() {
  const overview = useViewerState((state) => state.overview);
  const details = useViewerState((state) => state.details);
  const lang = useViewerState((state) => state.editLang);
  const listening = useViewerState((state) => state.lang);
  const sourceLang = useSourceLanguage();
  const prim = details ?? overview?.mainPrim;
  const { cues, settled } = useOwnCues(prim?.path, lang);
  if (!overview || !prim) return null;

  const spokenLang = lang ?? sourceLang;
  const { languages } = overview.words;
  const heardLang = closestLanguage(listening, [...languages, ...(spokenLang ? [spokenLang] : [])]);
  const subject: Subject = { path: prim.path, label: prim.label, lang, cues: cues ?? [], settled };
  return {
    subject,
    spokenLang,
    isListed: cues !== undefined,
    isHeard: (heardLang ?? sourceLang) === spokenLang,
  };
}
