import type { Cue } from "../../../narration/index.ts";
import { cueAfter, cueBefore } from "../../../speech/index.ts";

/** Screen readers lose their position in a list that is virtualised, so a long one is paged. */
export const PAGE_SIZE = 100;

export const pageStart = (index: number) => index - (index % PAGE_SIZE);

/** The first of the cues that started most recently; before any has, the first of all. */
export function cueAtPlayhead(cues: readonly Cue[], seconds: number): Cue | undefined {
  const latest = cueBefore(cues, cueAfter(cues, seconds)?.start ?? Infinity);
  const earlier = latest && cueBefore(cues, latest.start);
  return earlier ? cueAfter(cues, earlier.start) : cues[0];
}
