import { useEffect, useMemo, useState } from "react";
import type { Cue } from "../../narration/index.ts";
import { toSeconds } from "../../speech/index.ts";
import { useViewer, useViewerState } from "../state/viewer-context.ts";
import { cueAtPlayhead } from "./cue-pages.ts";

/**
 * The user's place in the transcript, which decides the page and the tab stop. It is the playhead's until
 * they go elsewhere, and again once they play or seek from outside the list.
 */
export function usePlace(cues: readonly Cue[]) {
  const { store } = useViewer();
  const cue = useViewerState(({ playback: { timeline, time } }) =>
    cueAtPlayhead(cues, toSeconds(timeline, time)),
  );
  const playhead = useMemo(() => (cue ? cues.indexOf(cue) : 0), [cues, cue]);
  const [chosen, choose] = useState<number | null>(null);
  const [hasFocus, setHasFocus] = useState(false);

  useEffect(() => {
    if (hasFocus) return;
    return store.subscribe(({ playback }, { playback: before }) => {
      if (!before.playing && (playback.playing || playback.time !== before.time)) choose(null);
    });
  }, [store, hasFocus]);

  const index = Math.max(0, Math.min(chosen ?? playhead, cues.length - 1));
  return { index, playhead, choose, hasFocus, setHasFocus };
}

export type Place = ReturnType<typeof usePlace>;
