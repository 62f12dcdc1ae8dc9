import { useCallback, useEffect, useMemo, useState } from "react";
import type { Cue } from "../../../narration/index.ts";
import { toSeconds } from "../../../speech/index.ts";
import { useViewer, useViewerState } from "../../core/state/hooks.ts";
import { cueAtPlayhead } from "./cue-pages.ts";

/**
 * The user's position in the transcript. The list shows the playhead's cue until they read or scroll
 * elsewhere, and again once they seek, ask for it, or play from outside the list.
 */
export function usePosition(cues: readonly Cue[]) {
  const viewer = useViewer();
  const { playback } = viewer;
  const cue = useViewerState(({ playback: { timeline, time } }) =>
    cueAtPlayhead(cues, toSeconds(timeline, time)),
  );
  const playhead = useMemo(() => (cue ? cues.indexOf(cue) : 0), [cues, cue]);
  /** The row that the user went to last. */
  const [chosen, setChosen] = useState(0);
  /** The row that stays in view, while the list isn't following. */
  const [pinned, setPinned] = useState<number | null>(null);
  /** Counts requests to show a row, which may be the same one after the user has scrolled away. */
  const [reveals, setReveals] = useState(0);
  const [hasFocus, setHasFocus] = useState(false);

  const show = useCallback((row: number | null) => {
    setPinned(row);
    if (row !== null) setChosen(row);
    setReveals((count) => count + 1);
  }, []);

  useEffect(() => playback.onSeek(() => show(null)), [playback, show]);

  useEffect(() => {
    if (hasFocus) return;
    return viewer.watch(
      () => [viewer.state.playback.playing],
      ([playing]) => playing && show(null),
    );
  }, [viewer, hasFocus, show]);

  const clamp = (row: number) => Math.max(0, Math.min(row, cues.length - 1));
  // Cues that start together may fill several pages, so the user's choice among them stands.
  const current = cues[chosen]?.start === cue?.start ? chosen : playhead;
  const shown = clamp(pinned ?? current);
  return {
    /** The row in view, which decides the page. */
    shown,
    /** The tab stop. Focus doesn't follow the playhead, or each row would speak over its cue. */
    index: hasFocus ? clamp(chosen) : shown,
    current,
    reveals,
    hasFocus,
    setHasFocus,
    /** Goes to a row and stays there. Null follows the playhead. */
    show,
    /** Stops following, and leaves the list where it is. */
    pin: () => setPinned(shown),
  };
}

export type ListPosition = ReturnType<typeof usePosition>;
